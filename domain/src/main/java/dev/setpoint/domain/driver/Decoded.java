package dev.setpoint.domain.driver;

import dev.setpoint.domain.measurement.Measurement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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
        List<F> all = new ArrayList<>();
        for (Finding finding : findings) {
            if (kind.isInstance(finding)) {
                all.add(kind.cast(finding));
            }
        }
        return all;
    }

    public boolean has(Class<? extends Finding> kind) {
        return first(kind).isPresent();
    }

    public <F extends Finding> Optional<F> first(Class<F> kind) {
        for (Finding finding : findings) {
            if (kind.isInstance(finding)) {
                return Optional.of(kind.cast(finding));
            }
        }
        return Optional.empty();
    }

    public Decoded and(List<? extends Finding> more) {
        List<Finding> both = new ArrayList<>(findings);
        both.addAll(more);
        return new Decoded(understood, summary, periodic, both);
    }

    /** Returns what was measured as the frame was sent. */
    public Optional<Measurement> live() {
        return first(Finding.Live.class).map(Finding.Live::measurement);
    }
}
