package dev.setpoint.domain.provider;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.account.SignIn;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.common.Transactions;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps a session for as long as the provider vouches for its person, with the roles that it last named. */
public final class ProviderSessions {
    /** A session that is in use is confirmed this often. */
    public static final Duration CONFIRM_AFTER = Duration.ofMinutes(1);
    /** How long the last answer holds while the provider gives none. */
    public static final Duration TRUSTED_FOR = Duration.ofMinutes(5);

    private final Transactions transactions;
    private final ProviderSessionStore store;
    private final IdentityProvider provider;
    private final Clock wall;
    private final Map<String, CompletableFuture<Boolean>> confirming = new ConcurrentHashMap<>();

    public ProviderSessions(
            Transactions transactions, ProviderSessionStore store, IdentityProvider provider, Clock wall) {
        this.transactions = transactions;
        this.store = store;
        this.provider = provider;
        this.wall = wall;
    }

    /** Returns the secret of a new session. */
    public Secret open(IdentityProvider.Grant grant) {
        Secret secret = Secret.generate("");
        Instant now = wall.instant();
        transactions.run(() -> {
            store.removeExpired(now);
            store.add(new ProviderSession(secret.digest(), grant, now, now.plus(SignIn.SESSION_LIFETIME)));
        });
        return secret;
    }

    /** Never calls the provider: a session that is overdue belongs to nobody until it is confirmed. */
    public Optional<Actor> actorOf(String digest) {
        return unexpired(digest)
                .filter(session -> !isOlder(session, TRUSTED_FOR))
                .map(session -> session.grant().actor());
    }

    public boolean needsConfirming(String digest) {
        return due(digest).isPresent();
    }

    /** Asks the provider about a session that is due. Callers at the same time share one call, as a refresh token works once. */
    public void confirm(String digest) {
        CompletableFuture<Boolean> mine = new CompletableFuture<>();
        CompletableFuture<Boolean> running = confirming.putIfAbsent(digest, mine);
        if (running != null) {
            running.join();
            return;
        }
        try {
            due(digest).ifPresent(this::renew);
        } finally {
            confirming.remove(digest);
            mine.complete(true);
        }
    }

    /** Ends the session here, and then at the provider. Returns false if the provider could not be told. */
    public boolean signOut(String digest) {
        Optional<ProviderSession> session = store.find(digest);
        if (session.isEmpty()) {
            return true;
        }
        transactions.run(() -> store.remove(digest));
        try {
            provider.end(session.get().grant().refreshToken());
            return true;
        } catch (Problem unavailable) {
            return false;
        }
    }

    private void renew(ProviderSession session) {
        Instant askedAt = wall.instant();
        Optional<IdentityProvider.Grant> grant;
        try {
            grant = provider.renew(session.grant().refreshToken());
        } catch (Problem unavailable) {
            // The session is kept, and carries on if the provider comes back.
            return;
        }
        transactions.run(() -> grant.ifPresentOrElse(
                renewed -> store.update(new ProviderSession(session.digest(), renewed, askedAt, session.expiresAt())),
                () -> store.remove(session.digest())));
    }

    private Optional<ProviderSession> due(String digest) {
        return unexpired(digest).filter(session -> isOlder(session, CONFIRM_AFTER));
    }

    private Optional<ProviderSession> unexpired(String digest) {
        return store.find(digest).filter(session -> session.expiresAt().isAfter(wall.instant()));
    }

    private boolean isOlder(ProviderSession session, Duration age) {
        return !session.confirmedAt().plus(age).isAfter(wall.instant());
    }
}
