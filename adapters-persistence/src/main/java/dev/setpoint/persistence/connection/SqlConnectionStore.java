package dev.setpoint.persistence.connection;

import static dev.setpoint.persistence.schema.Tables.CONNECTION;
import static dev.setpoint.persistence.schema.Tables.CONNECTION_SECRET;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.connection.ConnectionStore;
import dev.setpoint.domain.connection.Pacing;
import dev.setpoint.domain.connection.SecretName;
import dev.setpoint.domain.connection.Sources;
import dev.setpoint.domain.network.Broker;
import dev.setpoint.domain.network.ServerKind;
import dev.setpoint.persistence.schema.tables.records.ConnectionRecord;
import dev.setpoint.persistence.schema.tables.records.ConnectionSecretRecord;
import dev.setpoint.persistence.secret.SecretCipher;
import dev.setpoint.persistence.sql.Recent;
import dev.setpoint.persistence.sql.Sql;
import dev.setpoint.persistence.sql.Stored;
import dev.setpoint.persistence.tenant.ActiveTenants;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

@Singleton
final class SqlConnectionStore implements ConnectionStore {

    private final Sql sql;
    private final SecretCipher cipher;
    private final Recent<List<?>, Connection> recent = new Recent<>();

    SqlConnectionStore(Sql sql, SecretCipher cipher) {
        this.sql = sql;
        this.cipher = cipher;
    }

    @Override
    public void add(Connection connection) {
        sql.write().executeInsert(row(connection));
    }

    @Override
    public void update(Connection connection) {
        sql.write().executeUpdate(row(connection));
        sql.outdates(recent);
    }

    @Override
    public void remove(TenantId tenant, UUID id) {
        sql.write().deleteFrom(CONNECTION).where(is(tenant, id)).execute();
        sql.outdates(recent);
    }

    @Override
    public Optional<Connection> recent(TenantId tenant, UUID id) {
        return recent.get(List.of(tenant, id), () -> find(tenant, id));
    }

    @Override
    public Optional<Connection> find(TenantId tenant, UUID id) {
        return sql.read().fetchOptional(CONNECTION, is(tenant, id)).map(SqlConnectionStore::connection);
    }

    @Override
    public Optional<Connection> lock(TenantId tenant, UUID id) {
        return sql.locking(sql.read().selectFrom(CONNECTION).where(is(tenant, id)))
                .fetchOptional()
                .map(SqlConnectionStore::connection);
    }

    @Override
    public List<Connection> list(TenantId tenant) {
        return oldestFirst(CONNECTION.TENANT_ID.eq(tenant.value()));
    }

    @Override
    public List<Connection> withBrokers() {
        return oldestFirst(CONNECTION.BROKER_URL.isNotNull().and(ActiveTenants.include(CONNECTION.TENANT_ID)));
    }

    @Override
    public List<Connection> goneQuiet(Instant since, int limit) {
        return sql.read()
                .selectFrom(CONNECTION)
                .where(
                        CONNECTION.BROKER_URL.isNull(),
                        CONNECTION.ALLOWED_SOURCES.isNull(),
                        ActiveTenants.include(CONNECTION.TENANT_ID),
                        DSL.coalesce(CONNECTION.LAST_EVENT_AT, CONNECTION.CREATED_AT)
                                .lt(since),
                        CONNECTION.EVENTS_CHECKED_AT.isNull().or(CONNECTION.EVENTS_CHECKED_AT.lt(since)))
                .orderBy(CONNECTION.EVENTS_CHECKED_AT.asc().nullsFirst(), CONNECTION.SEQ)
                .limit(limit)
                .fetch(SqlConnectionStore::connection);
    }

    @Override
    public void putSecret(TenantId tenant, UUID id, SecretName name, @Nullable Secret secret) {
        if (secret == null) {
            sql.write()
                    .deleteFrom(CONNECTION_SECRET)
                    .where(isSecret(tenant, id, name))
                    .execute();
            return;
        }
        var row = new ConnectionSecretRecord();
        row.setTenantId(tenant.value());
        row.setConnectionId(id);
        row.setName(Codes.of(name));
        row.setEncrypted(cipher.encrypt(secret.value(), owner(tenant, id, name)));
        if (!sql.insertIfAbsent(row)) {
            sql.write().executeUpdate(row);
        }
    }

    @Override
    public Optional<Secret> secret(TenantId tenant, UUID id, SecretName name) {
        return sql.read()
                .fetchOptional(CONNECTION_SECRET, isSecret(tenant, id, name))
                .flatMap(row -> cipher.decrypt(row.getEncrypted(), owner(tenant, id, name)))
                .map(Secret::new);
    }

    @Override
    public void putSpareSecret(TenantId tenant, UUID id, String digest, Instant until) {
        sql.write()
                .update(CONNECTION)
                .set(CONNECTION.SPARE_SECRET_DIGEST, digest)
                .set(CONNECTION.SPARE_SECRET_UNTIL, until)
                .where(is(tenant, id))
                .execute();
    }

    @Override
    public Optional<String> spareSecret(TenantId tenant, UUID id, Instant now) {
        return sql.read()
                .select(CONNECTION.SPARE_SECRET_DIGEST)
                .from(CONNECTION)
                .where(is(tenant, id), CONNECTION.SPARE_SECRET_UNTIL.gt(now))
                .fetchOptional(CONNECTION.SPARE_SECRET_DIGEST);
    }

    static Condition is(TenantId tenant, UUID id) {
        return CONNECTION.TENANT_ID.eq(tenant.value()).and(CONNECTION.ID.eq(id));
    }

    private List<Connection> oldestFirst(Condition condition) {
        return sql.read()
                .selectFrom(CONNECTION)
                .where(condition)
                .orderBy(CONNECTION.CREATED_AT, CONNECTION.SEQ)
                .fetch(SqlConnectionStore::connection);
    }

    private static Condition isSecret(TenantId tenant, UUID id, SecretName name) {
        return DSL.and(
                CONNECTION_SECRET.TENANT_ID.eq(tenant.value()),
                CONNECTION_SECRET.CONNECTION_ID.eq(id),
                CONNECTION_SECRET.NAME.eq(Codes.of(name)));
    }

    /** Part of the stored format: a secret opens only for the owner that it was encrypted for. */
    private static String owner(TenantId tenant, UUID id, SecretName name) {
        return "connection/" + tenant.value() + "/" + id + "/" + Codes.of(name);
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
        row.setDownlinksPerMinute(connection.pacing().downlinksPerMinute());
        row.setGatewaySecondsPerHour(connection.pacing().gatewaySecondsPerHour());
        row.setWebhookSecretDigest(connection.webhookSecretDigest());
        row.setCreatedAt(connection.createdAt());
        Broker broker = connection.broker();
        row.setBrokerUrl(broker == null ? null : broker.url().toString());
        row.setBrokerUsername(broker == null ? null : broker.username());
        row.setBrokerTopic(broker == null ? null : broker.topic());
        row.setBrokerAuthority(broker == null ? null : broker.authority());
        row.setAllowedSources(
                connection.kind().isDialIn()
                        ? String.join(" ", connection.sources().ranges())
                        : null);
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
                new Pacing(row.getDownlinksPerMinute(), row.getGatewaySecondsPerHour()),
                row.getBrokerUrl() == null
                        ? null
                        : new Broker(
                                URI.create(row.getBrokerUrl()),
                                row.getBrokerUsername(),
                                row.getBrokerTopic(),
                                row.getBrokerAuthority()),
                row.getAllowedSources() == null
                        ? Sources.NONE
                        : new Sources(List.of(row.getAllowedSources().split(" "))),
                row.getWebhookSecretDigest(),
                row.getCreatedAt());
    }
}
