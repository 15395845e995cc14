package dev.setpoint.app.signin;

import dev.setpoint.app.http.Pools;
import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.account.SignIn;
import dev.setpoint.domain.provider.ProviderSessions;
import io.micronaut.scheduling.TaskExecutors;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;

/** Every browser's session, whether a password or Keycloak opened it. */
@Singleton
public final class Sessions {
    private final SignIn local;
    private final Optional<ProviderSessions> keycloak;
    private final Executor blocking;
    private final Executor keycloakPool;

    Sessions(
            SignIn local,
            Optional<ProviderSessions> keycloak,
            @Named(TaskExecutors.BLOCKING) ExecutorService blocking,
            @Named(Pools.KEYCLOAK) ExecutorService keycloakPool) {
        this.local = local;
        this.keycloak = keycloak;
        this.blocking = blocking;
        this.keycloakPool = keycloakPool;
    }

    /** Reads the database, and nothing else. */
    public Optional<Actor> actorOf(String digest) {
        return local.actorOf(digest).or(() -> keycloak.flatMap(sessions -> sessions.actorOf(digest)));
    }

    /** Tells whether the session belongs to anyone, after asking Keycloak if that is due. */
    public CompletableFuture<Boolean> isLive(String digest) {
        return CompletableFuture.supplyAsync(
                        () -> keycloak.filter(sessions -> sessions.needsConfirming(digest)), blocking)
                .thenCompose(due -> due.map(sessions ->
                                CompletableFuture.supplyAsync(() -> confirmed(sessions, digest), keycloakPool))
                        .orElseGet(() -> CompletableFuture.supplyAsync(
                                () -> actorOf(digest).isPresent(), blocking)));
    }

    boolean offersKeycloak() {
        return keycloak.isPresent();
    }

    /** Returns false if a session at Keycloak could not be ended. */
    boolean signOut(String digest) {
        local.signOut(digest);
        return keycloak.map(sessions -> sessions.signOut(digest)).orElse(true);
    }

    private static boolean confirmed(ProviderSessions sessions, String digest) {
        sessions.confirm(digest);
        return sessions.actorOf(digest).isPresent();
    }
}
