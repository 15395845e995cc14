package dev.setpoint.cellular.wire;

import java.util.Set;

/**
 * What every frame says of its sender.
 *
 * @param deviceType the model's code, as four hex digits in upper case
 */
public record Origin(String imei, String deviceType, int protocolVersion) {
    /** The first is the GL601's. Its manual uses the other two as placeholders. */
    private static final Set<String> GL601_TYPES = Set.of("C031", "0000", "8001");

    public boolean isGl601() {
        return GL601_TYPES.contains(deviceType);
    }
}
