package dev.setpoint.domain.notice;

import dev.setpoint.domain.common.Secret;
import org.jspecify.annotations.Nullable;

/**
 * What it takes to call a destination. The address is a secret too: that of a chat channel is its key.
 *
 * @param authorization the value of that header, or Datacake's token
 */
public record Endpoint(
        Secret url,
        @Nullable Secret signingSecret,
        @Nullable Secret authorization) {}
