package dev.setpoint.persistence.account;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

@JdbcRepository(dialect = Dialect.ANSI)
interface TokenRepository extends GenericRepository<TokenRepository.Row, UUID> {

    @MappedEntity(value = "api_token", escape = false)
    record Row(String tenantId, @Id UUID id, String name, String role, String digest, Instant createdAt) {}

    void insert(Row row);

    Optional<Row> findByDigest(String digest);

    @Query("SELECT * FROM api_token WHERE tenant_id = :tenantId ORDER BY created_at, seq")
    List<Row> listOldestFirst(String tenantId);

    int deleteByTenantIdAndId(String tenantId, UUID id);
}
