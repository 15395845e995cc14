package dev.setpoint.domain.network;

import dev.setpoint.domain.common.Text;
import org.jspecify.annotations.Nullable;

/**
 * How an event names its device. It has an id, a network id, or both.
 *
 * @param networkId the server's own id for the device, at most {@link Text#MAX_NAME} printable characters
 * @param applicationId the application that the server says the device is in
 */
public record Sender(
        @Nullable DeviceId id,
        @Nullable String networkId,
        @Nullable String applicationId) {}
