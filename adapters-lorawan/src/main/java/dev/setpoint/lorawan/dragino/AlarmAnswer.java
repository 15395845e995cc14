package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.Explanation;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.setting.Evidence;
import java.util.List;
import java.util.Optional;

/** The answer to the alarm read-back. Its shape is documented for the two probe alarms, and inferred for "off". */
final class AlarmAnswer {
    private static final String SUMMARY = "Alarm read-back";
    private static final WireField MODE = WireField.choice("Alarm", 0, "off", "limits", "fluctuation", "multi-sample");

    private AlarmAnswer() {}

    static boolean isOne(Decoded uplink) {
        return uplink.summary().startsWith(SUMMARY);
    }

    static Optional<Read> read(Octets frame) {
        if (!MODE.valid().test(frame)) {
            return Optional.empty();
        }
        Finding floor = new Finding.RunsAtLeast(Releases.V1_3_0);
        return Optional.of(AlarmCodec.stated(frame)
                .map(alarm -> Read.aside(
                        SUMMARY + ": " + AlarmWords.of(alarm),
                        List.of(new Finding.Holds(AlarmCodec.KEY, alarm, Evidence.VERIFIED), floor),
                        () -> parts(frame)))
                .orElseGet(() -> Read.aside(
                        SUMMARY + " in an undocumented form",
                        List.of(new Finding.Unclear(AlarmCodec.KEY, null), floor),
                        () -> Layout.whole(frame, "Alarm", "not read"))));
    }

    private static List<Explanation.Part> parts(Octets frame) {
        Layout layout = new Layout(frame).add(MODE);
        WireField check = WireField.number(1, "Check every", "s");
        return switch (frame.uint8(0)) {
            case 1 ->
                layout.add(check)
                        .add(WireField.hundredths("Low limit"))
                        .add(WireField.hundredths("High limit"))
                        .parts();
            case 2 -> layout.add(check).add(WireField.number(1, "Change", "°C")).parts();
            default -> layout.parts();
        };
    }
}
