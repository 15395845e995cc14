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
import org.jspecify.annotations.Nullable;

@JdbcRepository(dialect = Dialect.ANSI)
interface TokenRepository extends GenericRepository<TokenRepository.Row, UUID> {

    @MappedEntity(value = "api_token", escape = false)
    record Row(
            String tenantId,
            @Id UUID id,
            String name,
            String role,
            String digest,
            Instant createdAt,
            @Nullable Instant expiresAt,
            @Nullable Instant lastUsedAt) {}

    void insert(Row row);

    Optional<Row> findByDigest(String digest);

    @Query("SELECT * FROM api_token WHERE tenant_id = :tenantId ORDER BY created_at, seq")
    List<Row> listOldestFirst(String tenantId);

    @Query("UPDATE api_token SET last_used_at = :at WHERE tenant_id = :tenantId AND id = :id")
    void markUsed(String tenantId, UUID id, Instant at);

    int deleteByTenantIdAndId(String tenantId, UUID id);
}
