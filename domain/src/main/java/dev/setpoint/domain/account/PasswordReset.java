package dev.setpoint.domain.account;

import java.time.Instant;

/**
 * The right of whoever holds its link to choose an account's password.
 *
 * @param standing the account's {@link Account#standing} when the link was made
 */
public record PasswordReset(String username, String digest, String standing, Instant expiresAt) {}
