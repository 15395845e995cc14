package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.setting.Evidence;
import java.util.Optional;

/** The answer to the alarm read-back. Its shape is documented for the two probe alarms, and inferred for "off". */
final class AlarmAnswer {
    private static final int LAST_MODE = 3;

    private AlarmAnswer() {}

    static Optional<Decoded> decode(Octets frame) {
        if (frame.uint8(0) > LAST_MODE) {
            return Optional.empty();
        }
        Finding floor = new Finding.RunsAtLeast(Releases.V1_3_0);
        return Optional.of(AlarmCodec.stated(frame)
                .map(alarm -> Uplinks.aside(
                        "Alarm read-back: " + AlarmWords.of(alarm),
                        new Finding.Holds(AlarmCodec.KEY, alarm, Evidence.VERIFIED),
                        floor))
                .orElseGet(() -> Uplinks.aside(
                        "Alarm read-back in an undocumented form", new Finding.Unclear(AlarmCodec.KEY), floor)));
    }
}
