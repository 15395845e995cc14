package dev.setpoint.persistence.connection;

import static dev.setpoint.persistence.schema.Tables.CONNECTION;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.connection.ConnectionHealth;
import dev.setpoint.domain.connection.ConnectionStore;
import dev.setpoint.domain.network.ServerKind;
import dev.setpoint.persistence.schema.tables.records.ConnectionRecord;
import dev.setpoint.persistence.secret.SecretCipher;
import dev.setpoint.persistence.sql.Sql;
import dev.setpoint.persistence.sql.Stored;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jooq.Condition;
import org.jspecify.annotations.Nullable;

@Singleton
final class SqlConnectionStore implements ConnectionStore {

    private final Sql sql;
    private final SecretCipher cipher;

    SqlConnectionStore(Sql sql, SecretCipher cipher) {
        this.sql = sql;
        this.cipher = cipher;
    }

    @Override
    public void add(Connection connection, Secret apiKey) {
        ConnectionRecord row = row(connection);
        row.setEncryptedApiKey(cipher.encrypt(apiKey.value(), owner(connection.tenant(), connection.id())));
        sql.write().executeInsert(row);
    }

    @Override
    public void update(Connection connection) {
        sql.write().executeUpdate(row(connection));
    }

    @Override
    public void replaceApiKey(TenantId tenant, UUID id, Secret apiKey) {
        sql.write()
                .update(CONNECTION)
                .set(CONNECTION.ENCRYPTED_API_KEY, cipher.encrypt(apiKey.value(), owner(tenant, id)))
                .where(is(tenant, id))
                .execute();
    }

    @Override
    public void remove(TenantId tenant, UUID id) {
        sql.write().deleteFrom(CONNECTION).where(is(tenant, id)).execute();
    }

    @Override
    public Optional<Connection> find(TenantId tenant, UUID id) {
        return findRow(tenant, id).map(SqlConnectionStore::connection);
    }

    @Override
    public List<Connection> list(TenantId tenant) {
        return sql.read()
                .selectFrom(CONNECTION)
                .where(CONNECTION.TENANT_ID.eq(tenant.value()))
                .orderBy(CONNECTION.CREATED_AT, CONNECTION.SEQ)
                .fetch(SqlConnectionStore::connection);
    }

    @Override
    public Optional<Secret> apiKey(TenantId tenant, UUID id) {
        return findRow(tenant, id)
                .flatMap(row -> cipher.decrypt(row.getEncryptedApiKey(), owner(tenant, id)))
                .map(Secret::new);
    }

    @Override
    public ConnectionHealth health(TenantId tenant, UUID id) {
        return findRow(tenant, id)
                .map(row -> new ConnectionHealth(row.getLastEventAt(), row.getTrouble()))
                .orElse(new ConnectionHealth(null, null));
    }

    @Override
    public void recordEvent(TenantId tenant, UUID id, Instant at) {
        sql.write()
                .update(CONNECTION)
                .set(CONNECTION.LAST_EVENT_AT, at)
                .where(is(tenant, id), CONNECTION.LAST_EVENT_AT.isNull().or(CONNECTION.LAST_EVENT_AT.lt(at)))
                .execute();
    }

    @Override
    public void recordTrouble(TenantId tenant, UUID id, @Nullable String trouble) {
        // Ingest writes this row too, so it is locked only if there is news.
        sql.write()
                .update(CONNECTION)
                .set(CONNECTION.TROUBLE, trouble)
                .where(is(tenant, id), CONNECTION.TROUBLE.isDistinctFrom(trouble))
                .execute();
    }

    private Optional<ConnectionRecord> findRow(TenantId tenant, UUID id) {
        return sql.read().fetchOptional(CONNECTION, is(tenant, id));
    }

    private static Condition is(TenantId tenant, UUID id) {
        return CONNECTION.TENANT_ID.eq(tenant.value()).and(CONNECTION.ID.eq(id));
    }

    /** Part of the stored format: a key opens only for the owner that it was encrypted for. */
    private static String owner(TenantId tenant, UUID id) {
        return "connection/" + tenant.value() + "/" + id;
    }

    private static ConnectionRecord row(Connection connection) {
        var row = new ConnectionRecord();
        row.setTenantId(connection.tenant().value());
        row.setId(connection.id());
        row.setName(connection.name());
        row.setKind(Codes.of(connection.kind()));
        row.setBaseUrl(connection.baseUrl().toString());
        row.setApplicationId(connection.applicationId());
        row.setDailyDownlinkLimit(connection.dailyDownlinkLimit());
        row.setWebhookSecretDigest(connection.webhookSecretDigest());
        row.setCreatedAt(connection.createdAt());
        return row;
    }

    private static Connection connection(ConnectionRecord row) {
        return new Connection(
                new TenantId(row.getTenantId()),
                row.getId(),
                row.getName(),
                Stored.constant(ServerKind.class, row.getKind()),
                URI.create(row.getBaseUrl()),
                row.getApplicationId(),
                row.getDailyDownlinkLimit(),
                row.getWebhookSecretDigest(),
                row.getCreatedAt());
    }
}
