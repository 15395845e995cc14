package dev.setpoint.domain.account;

import java.time.Instant;
import java.util.Optional;

/** Keeps sessions, so that they outlive a restart. */
public interface SessionStore {
    void add(Session session);

    Optional<Session> find(String digest);

    void remove(String digest);

    void removeAll(String username);

    void removeExpired(Instant now);
}
