package dev.setpoint.persistence.account;

import dev.setpoint.domain.account.Session;
import dev.setpoint.domain.account.SessionStore;
import dev.setpoint.persistence.sql.Sql;
import dev.setpoint.persistence.sql.StorableText;
import dev.setpoint.persistence.sql.StorableTime;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;

@Singleton
final class SqlSessionStore implements SessionStore {

    private final Sql sql;
    private final SessionRepository rows;

    SqlSessionStore(Sql sql, SessionRepository rows) {
        this.sql = sql;
        this.rows = rows;
    }

    @Override
    public void add(Session session) {
        sql.requireTransaction();
        rows.insert(new SessionRepository.Row(
                session.digest(), StorableText.of(session.username()), StorableTime.of(session.expiresAt())));
    }

    @Override
    public Optional<Session> find(String digest) {
        return rows.findByDigest(digest).map(row -> new Session(row.digest(), row.username(), row.expiresAt()));
    }

    @Override
    public void remove(String digest) {
        sql.requireTransaction();
        rows.deleteByDigest(digest);
    }

    @Override
    public void removeAll(String username) {
        sql.requireTransaction();
        rows.deleteByUsername(username);
    }

    @Override
    public void removeExpired(Instant now) {
        sql.requireTransaction();
        rows.deleteByExpiresAtLessThanEquals(StorableTime.of(now));
    }
}
