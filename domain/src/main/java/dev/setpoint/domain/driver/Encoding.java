package dev.setpoint.domain.driver;

import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.firmware.Versions;
import java.util.Optional;
import java.util.function.Supplier;

/** How a value reaches a device, given what is known of its firmware. */
public sealed interface Encoding {
    /** These bytes are right on every version that is still possible. */
    record Bytes(Payload payload) implements Encoding {}

    /** Only these versions have the bytes, and the device may run another. */
    record NeedsVersion(Versions needed) implements Encoding {
        public String inWords() {
            return "It needs firmware " + needed.inWords() + ".";
        }
    }

    /** The device cannot hold the value. The reason is a sentence that names the version that could. */
    record Unsupported(String reason) implements Encoding {}

    /** Writes the bytes only if the firmware is sure to have them. */
    static Encoding on(Firmware firmware, Versions needed, String what, Supplier<Payload> bytes) {
        return switch (firmware.has(needed)) {
            case YES -> new Bytes(bytes.get());
            case PERHAPS -> new NeedsVersion(needed);
            case NO ->
                new Unsupported(what + " needs firmware " + needed.inWords() + "; this device runs "
                        + firmware.inWords() + ".");
        };
    }

    default Optional<Payload> ifKnown() {
        return this instanceof Bytes bytes ? Optional.of(bytes.payload()) : Optional.empty();
    }
}
