package dev.setpoint.domain.provider;

import java.time.Instant;
import java.util.Optional;

/** Keeps the provider's sessions, with their refresh tokens encrypted. */
public interface ProviderSessionStore {
    void add(ProviderSession session);

    /** Also empty if the refresh token was encrypted with another key. */
    Optional<ProviderSession> find(String digest);

    /** Does nothing if the session is gone, so that a renewal cannot undo a sign-out. */
    void update(ProviderSession session);

    void remove(String digest);

    void removeExpired(Instant now);
}
