package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.Finding;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Picks an uplink's layout by its port, then its length, then its byte 6. */
final class Uplinks {
    private static final int MEASUREMENT_PORT = 2;
    private static final int MULTI_SAMPLE_PORT = 3;
    private static final int HOUSEKEEPING_PORT = 4;
    private static final int STATUS_PORT = 5;
    private static final int ALARM_PORT = 8;
    private static final int CONFIRM_MODE_ECHO_PORT = 12;
    private static final int ECHO_PORT = 100;

    private Uplinks() {}

    static Decoded decode(int port, Octets frame, Instant receivedAt) {
        if (frame.length() == 0) {
            return aside("Empty frame");
        }
        DeviceClock clock = new DeviceClock(receivedAt);
        Optional<Decoded> decoded =
                switch (port) {
                    case MEASUREMENT_PORT ->
                        Housekeeping.notice(frame)
                                .or(() -> Datalog.of(frame, clock).map(Datalog::decoded))
                                .or(() -> ProbeIdFrame.decode(frame))
                                .or(() -> MeasurementFrame.decode(frame, clock));
                    case MULTI_SAMPLE_PORT -> logOrSamples(frame, clock);
                    case HOUSEKEEPING_PORT -> Housekeeping.notice(frame);
                    case STATUS_PORT -> StatusFrame.decode(frame);
                    case ALARM_PORT -> AlarmAnswer.decode(frame);
                    case CONFIRM_MODE_ECHO_PORT -> Housekeeping.confirmModeEcho(frame);
                    case ECHO_PORT -> Housekeeping.echo(frame);
                    default -> Optional.empty();
                };
        return decoded.orElseGet(() -> Decoded.unreadable(
                "Not an LHT65N frame: " + Words.count(frame.length(), "byte") + " on FPort " + port));
    }

    /** Describes a frame that the device sends apart from its interval. */
    static Decoded aside(String summary, Finding... findings) {
        return new Decoded(true, summary, false, List.of(findings));
    }

    /** A log record from a fridge has 1 to 4 in byte 2, like a multi-sample frame, so credible times decide first. */
    private static Optional<Decoded> logOrSamples(Octets frame, DeviceClock clock) {
        Optional<Datalog> log = Datalog.of(frame, clock);
        Optional<Decoded> samples = MultiSampleFrame.decode(frame);
        if (log.isEmpty()) {
            return samples;
        }
        if (samples.isEmpty() || log.get().isAllDated()) {
            return log.map(Datalog::decoded);
        }
        return BatteryLevel.inWord(frame.uint16(0)).couldBeTemperature()
                ? Optional.of(Decoded.unreadable("Either multi-sample, or log records from a clock that is not set"))
                : samples;
    }
}
