package dev.setpoint.domain.provider;

import java.time.Instant;

/**
 * A sign-in through the provider, known by the digest of the secret that its browser holds.
 *
 * @param confirmedAt when the provider gave the grant
 */
public record ProviderSession(String digest, IdentityProvider.Grant grant, Instant confirmedAt, Instant expiresAt) {}
