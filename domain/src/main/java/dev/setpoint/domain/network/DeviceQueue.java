package dev.setpoint.domain.network;

import dev.setpoint.domain.common.Secret;
import java.net.URI;

/** Where one device's downlinks wait, and the key that opens it. */
public record DeviceQueue(URI baseUrl, String applicationId, Secret apiKey, DeviceId device, String networkId) {}
