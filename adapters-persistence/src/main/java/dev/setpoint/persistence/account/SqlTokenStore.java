package dev.setpoint.persistence.account;

import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.account.ApiToken;
import dev.setpoint.domain.account.TokenStore;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.persistence.sql.Sql;
import dev.setpoint.persistence.sql.StorableText;
import dev.setpoint.persistence.sql.StorableTime;
import dev.setpoint.persistence.sql.Stored;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Singleton
final class SqlTokenStore implements TokenStore {

    private final Sql sql;
    private final TokenRepository rows;

    SqlTokenStore(Sql sql, TokenRepository rows) {
        this.sql = sql;
        this.rows = rows;
    }

    @Override
    public void add(ApiToken token) {
        sql.requireTransaction();
        rows.insert(new TokenRepository.Row(
                token.tenant().value(),
                token.id(),
                StorableText.of(token.name()),
                Codes.of(token.role()),
                token.digest(),
                StorableTime.of(token.createdAt()),
                storable(token.expiresAt()),
                storable(token.lastUsedAt())));
    }

    @Override
    public Optional<ApiToken> findByDigest(String digest) {
        return rows.findByDigest(digest).map(SqlTokenStore::token);
    }

    @Override
    public List<ApiToken> list(TenantId tenant) {
        return rows.listOldestFirst(tenant.value()).stream()
                .map(SqlTokenStore::token)
                .toList();
    }

    @Override
    public void markUsed(TenantId tenant, UUID id, Instant at) {
        sql.requireTransaction();
        rows.markUsed(tenant.value(), id, StorableTime.of(at));
    }

    @Override
    public boolean remove(TenantId tenant, UUID id) {
        sql.requireTransaction();
        return rows.deleteByTenantIdAndId(tenant.value(), id) > 0;
    }

    private static ApiToken token(TokenRepository.Row row) {
        return new ApiToken(
                new TenantId(row.tenantId()),
                row.id(),
                row.name(),
                Stored.constant(Role.class, row.role()),
                row.digest(),
                row.createdAt(),
                row.expiresAt(),
                row.lastUsedAt());
    }

    private static @Nullable Instant storable(@Nullable Instant time) {
        return time == null ? null : StorableTime.of(time);
    }
}
