package dev.setpoint.domain.driver;

import dev.setpoint.domain.firmware.Version;

/** How a value reaches a device, given what is known of its firmware. */
public sealed interface Encoding {
    /** These bytes are right on every version that is still possible. */
    record Bytes(Payload payload) implements Encoding {}

    /** Only devices from this version on can hold the value, and this one may be older. */
    record NeedsVersion(Version since) implements Encoding {}

    /** The device cannot hold the value. The reason is a sentence that names the version that could. */
    record Unsupported(String reason) implements Encoding {}
}
