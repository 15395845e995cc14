package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.setting.Evidence;
import java.util.List;
import java.util.Optional;

/** Frames from the LoRaWAN stack itself. An echo repeats the input, not what was stored, so it proves no value. */
final class StackFrames {
    private StackFrames() {}

    static Optional<Read> notice(Octets frame) {
        if (frame.is("11")) {
            return Optional.of(Read.aside(
                    "About to restart",
                    List.of(new Finding.Restarts()),
                    () -> Layout.whole(frame, "Notice", "about to restart")));
        }
        return frame.is("00")
                ? Optional.of(Read.aside(
                        "Filler that carries a reply to the network",
                        List.of(),
                        () -> Layout.whole(frame, "Filler", "no meaning")))
                : Optional.empty();
    }

    /** Some firmware never clears its flag after a good command, so only a refusal is certain. */
    static Optional<Read> echo(Octets frame) {
        WireField verdict = WireField.choice("Verdict", 0, "refused", "probably accepted");
        if (frame.length() < 2 || !verdict.valid().test(frame)) {
            return Optional.empty();
        }
        Downlink command = new Downlink(frame.from(1).hex());
        boolean refused = frame.uint8(0) == 0;
        // That there is an echo at all is behaviour, and does speak of the response level.
        Finding level = !refused && command.equals(ResponseLevelCodec.SET_ALL)
                ? new Finding.Holds(ResponseLevelCodec.KEY, ResponseLevelCodec.ALL, Evidence.OBSERVED)
                : new Finding.Unclear(ResponseLevelCodec.KEY, ResponseLevelCodec.NONE);
        return Optional.of(Read.aside(
                "Echo, " + verdict.meaning().apply(frame) + ": " + Text.shortened(command.hex(), Text.MAX_NAME),
                List.of(new Finding.Echo(command.payload(), refused), level),
                () -> new Layout(frame)
                        .add(verdict)
                        .add(frame.length() - 1, "Command", Octets::hex)
                        .parts()));
    }

    static Optional<Read> confirmModeEcho(Octets frame) {
        return frame.is("05", 1)
                ? Optional.of(Read.aside(
                        "Echo: " + frame.hex(),
                        List.of(new Finding.Echo(new Downlink(frame.hex()).payload(), false)),
                        () -> Layout.whole(frame, "Command", frame.hex())))
                : Optional.empty();
    }
}
