package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.Finding;
import java.util.Optional;

/** Frames from the LoRaWAN stack itself. None shows a setting: an echo repeats the input, not what was stored. */
final class Housekeeping {
    private Housekeeping() {}

    static Optional<Decoded> notice(Octets frame) {
        if (frame.is("11")) {
            return Optional.of(Uplinks.aside("About to restart", new Finding.Restarts()));
        }
        return frame.is("00")
                ? Optional.of(Uplinks.aside("Filler that carries a reply to the network"))
                : Optional.empty();
    }

    /** Some firmware never clears its flag after a good command, so only a refusal is certain. */
    static Optional<Decoded> echo(Octets frame) {
        if (frame.length() < 2 || frame.uint8(0) > 1) {
            return Optional.empty();
        }
        String verdict = frame.uint8(0) == 1 ? "probably accepted" : "refused";
        return Optional.of(Uplinks.aside(
                "Echo, " + verdict + ": " + Text.shortened(frame.from(1).hex(), Text.MAX_NAME)));
    }

    static Optional<Decoded> confirmModeEcho(Octets frame) {
        return frame.is("05", 1) ? Optional.of(Uplinks.aside("Echo: " + frame.hex())) : Optional.empty();
    }
}
