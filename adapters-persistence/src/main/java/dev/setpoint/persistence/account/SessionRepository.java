package dev.setpoint.persistence.account;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.time.Instant;
import java.util.Optional;

@JdbcRepository(dialect = Dialect.ANSI)
interface SessionRepository extends GenericRepository<SessionRepository.Row, String> {

    @MappedEntity(value = "account_session", escape = false)
    record Row(@Id String digest, String username, Instant expiresAt) {}

    void insert(Row row);

    Optional<Row> findByDigest(String digest);

    void deleteByDigest(String digest);

    void deleteByUsername(String username);

    void deleteByExpiresAtLessThanEquals(Instant now);
}
