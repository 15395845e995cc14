package dev.setpoint.domain.account;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.common.Transactions;
import java.net.InetAddress;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;

/** Signs people in with local accounts. There is no default password: the first account is made with a one-time token. */
public final class SignIn {
    public static final Duration SESSION_LIFETIME = Duration.ofDays(7);
    public static final String SPENT_SETUP_LINK =
            "This set-up link has been used, or is from an earlier start of Setpoint.";

    private final Transactions transactions;
    private final AccountStore accounts;
    private final SessionStore sessions;
    private final PasswordCheck check;
    private final Invitations invitations;
    private final AccountPasswords passwords;
    private final Clock clock;
    private final Secret setupToken = Secret.generate("");

    SignIn(
            Transactions transactions,
            AccountStore accounts,
            SessionStore sessions,
            PasswordCheck check,
            Invitations invitations,
            AccountPasswords passwords,
            Clock clock) {
        this.transactions = transactions;
        this.accounts = accounts;
        this.sessions = sessions;
        this.check = check;
        this.invitations = invitations;
        this.passwords = passwords;
        this.clock = clock;
    }

    /** Returns the token for {@link #setUp} while there is no platform admin. Each start has a new one. */
    public Optional<Secret> setupToken() {
        return accounts.hasPlatformAdmin() ? Optional.empty() : Optional.of(setupToken);
    }

    public boolean acceptsSetupToken(Secret token) {
        return setupToken()
                .filter(expected -> token.hasDigest(expected.digest()))
                .isPresent();
    }

    /** Creates the first platform admin, and returns the secret of their session. */
    public synchronized Secret setUp(Secret token, String username, Secret password) {
        if (!acceptsSetupToken(token)) {
            throw Problem.of(Problem.Kind.FORBIDDEN, SPENT_SETUP_LINK);
        }
        Account account = new Account(Credentials.username(username), check.hashOfNew(password), true, Map.of());
        if (!transactions.call(() -> accounts.add(account))) {
            throw Problem.invalid("username", "This name is taken. Choose another.");
        }
        return openSession(account);
    }

    /** Returns the secret of a new session, as do the three below. */
    public Secret signIn(String username, Secret password, InetAddress client) {
        return openSession(check.verified(username, password, client));
    }

    public Secret acceptInvitation(Secret token, Secret password, InetAddress client) {
        return openSession(invitations.accept(token, password, client));
    }

    public Secret resetPassword(Secret token, Secret password) {
        return openSession(passwords.reset(token, password));
    }

    public Secret changePassword(Actor actor, Secret current, Secret password, InetAddress client) {
        return openSession(passwords.change(actor.name(), current, password, client));
    }

    /** Returns who a session belongs to, with the roles that they have now. */
    public Optional<Actor> actorOf(String sessionDigest) {
        return sessions.find(sessionDigest)
                .filter(session -> session.expiresAt().isAfter(clock.instant()))
                .flatMap(session -> accounts.find(session.username()))
                .map(Account::actor);
    }

    public void signOut(String sessionDigest) {
        transactions.run(() -> sessions.remove(sessionDigest));
    }

    private Secret openSession(Account account) {
        Secret secret = Secret.generate("");
        Instant now = clock.instant();
        transactions.run(() -> {
            // A password that was changed while it was being checked must not open a session.
            if (accounts.lock(account.username())
                    .filter(stored -> stored.passwordHash().equals(account.passwordHash()))
                    .isEmpty()) {
                throw PasswordCheck.wrong();
            }
            sessions.removeExpired(now);
            sessions.add(new Session(secret.digest(), account.username(), now.plus(SESSION_LIFETIME)));
        });
        return secret;
    }
}
