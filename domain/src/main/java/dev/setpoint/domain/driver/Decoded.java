package dev.setpoint.domain.driver;

import dev.setpoint.domain.measurement.Measurement;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What one uplink says.
 *
 * @param summary the frame in a few words for the list of raw frames, or why it could not be read
 * @param periodic whether the frame is of the kind that the device sends at its interval. Answers, log records and
 *     frames that say an edge caused them are not; a button press or an alarm cannot be told apart here
 */
public record Decoded(boolean understood, String summary, boolean periodic, List<Finding> findings) {
    public Decoded {
        findings = List.copyOf(findings);
    }

    public static Decoded unreadable(String why) {
        return new Decoded(false, why, false, List.of());
    }

    public <F extends Finding> List<F> all(Class<F> kind) {
        return findings.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    public boolean has(Class<? extends Finding> kind) {
        return findings.stream().anyMatch(kind::isInstance);
    }

    public Decoded and(List<? extends Finding> more) {
        return new Decoded(
                understood,
                summary,
                periodic,
                Stream.concat(findings.stream(), more.stream()).toList());
    }

    /** Returns what was measured as the frame was sent. */
    public Optional<Measurement> live() {
        return all(Finding.Live.class).stream().map(Finding.Live::measurement).findFirst();
    }
}
