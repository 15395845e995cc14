package dev.setpoint.cellular.wire;

import dev.setpoint.domain.driver.Payload;

/**
 * What a device sends after a silence.
 *
 * @param generated seconds since 1970 on the device's local clock
 */
public record Heartbeat(Origin origin, long generated, int count, Payload payload) implements Frame {}
