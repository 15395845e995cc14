package dev.setpoint.domain.network;

import dev.setpoint.domain.common.Secret;
import java.net.URI;

/** An application on a network server, and the key that opens it. */
public record ServerAccess(URI baseUrl, String applicationId, Secret apiKey) {}
