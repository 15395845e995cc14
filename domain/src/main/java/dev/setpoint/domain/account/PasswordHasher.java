package dev.setpoint.domain.account;

import dev.setpoint.domain.common.Secret;

/** A slow, salted password hash. */
public interface PasswordHasher {
    String hash(Secret password);

    boolean matches(Secret password, String hash);
}
