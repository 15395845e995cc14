package dev.setpoint.domain.account;

import java.time.Instant;

/** A sign-in, known by the digest of the secret that its browser holds. */
public record Session(String digest, String username, Instant expiresAt) {}
