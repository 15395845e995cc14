package dev.setpoint.domain.account;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import java.net.InetAddress;
import java.time.Clock;
import java.util.Optional;

/** The one place where a password is tried, so that every form shares one throttle. */
final class PasswordCheck {
    private final AccountStore accounts;
    private final PasswordHasher hasher;
    private final Clock wall;
    private final SignInThrottle throttle = new SignInThrottle();

    PasswordCheck(AccountStore accounts, PasswordHasher hasher, Clock wall) {
        this.accounts = accounts;
        this.hasher = hasher;
        this.wall = wall;
    }

    Account verified(String username, Secret password, InetAddress client) {
        String name = Credentials.tryUsername(username).orElseThrow(PasswordCheck::wrong);
        throttle.admit(name, client, wall.instant());
        Optional<Account> account = accounts.find(name);
        if (account.isEmpty()) {
            // An unknown name takes as long as a wrong password.
            hasher.hash(password);
            throw wrong();
        }
        if (!hasher.matches(password, account.get().passwordHash())) {
            throw wrong();
        }
        throttle.succeeded(name, client);
        return account.get();
    }

    String hashOfNew(Secret password) {
        return hasher.hash(Credentials.password(password));
    }

    /** Guesses at a password that is gone say nothing about its successor. */
    void forgive(String username) {
        throttle.forgive(username);
    }

    static Problem wrong() {
        return Problem.of(Problem.Kind.UNAUTHENTICATED, "The name or the password is wrong.");
    }
}
