package dev.setpoint.app.signin;

import at.favre.lib.crypto.bcrypt.BCrypt;
import at.favre.lib.crypto.bcrypt.LongPasswordStrategies;
import at.favre.lib.crypto.bcrypt.LongPasswordStrategy;
import dev.setpoint.domain.account.PasswordHasher;
import dev.setpoint.domain.common.Secret;

/** Hashes passwords with bcrypt. */
public final class BcryptHasher implements PasswordHasher {
    private static final int COST = 12;
    private static final BCrypt.Version VERSION = BCrypt.Version.VERSION_2B;
    /** bcrypt reads 72 bytes, and the rest of a passphrase should count too. */
    private static final LongPasswordStrategy LONG_PASSWORDS = LongPasswordStrategies.hashSha512(VERSION);

    @Override
    public String hash(Secret password) {
        return BCrypt.with(VERSION, LONG_PASSWORDS)
                .hashToString(COST, password.value().toCharArray());
    }

    @Override
    public boolean matches(Secret password, String hash) {
        return BCrypt.verifyer(VERSION, LONG_PASSWORDS).verify(password.value().toCharArray(), hash).verified;
    }
}
