package dev.setpoint.persistence.notification;

import static dev.setpoint.persistence.schema.Tables.DESTINATION;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.notice.Destination;
import dev.setpoint.domain.notice.DestinationStore;
import dev.setpoint.domain.notice.Endpoint;
import dev.setpoint.persistence.document.NotificationFormat;
import dev.setpoint.persistence.schema.tables.records.DestinationRecord;
import dev.setpoint.persistence.secret.SecretCipher;
import dev.setpoint.persistence.sql.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jooq.Condition;
import org.jspecify.annotations.Nullable;

@Singleton
final class SqlDestinationStore implements DestinationStore {
    private final Sql sql;
    private final SecretCipher cipher;

    SqlDestinationStore(Sql sql, SecretCipher cipher) {
        this.sql = sql;
        this.cipher = cipher;
    }

    @Override
    public void save(Destination destination, @Nullable Endpoint endpoint) {
        var row = new DestinationRecord();
        row.setTenantId(destination.tenant().value());
        row.setId(destination.id());
        row.setDocument(NotificationFormat.DESTINATION.encode(destination));
        row.setEndpoint(
                endpoint == null
                        ? null
                        : cipher.encrypt(
                                NotificationFormat.ENDPOINT.encode(endpoint),
                                owner(destination.tenant(), destination.id())));
        if (sql.write().executeUpdate(row, is(destination.tenant(), destination.id())) == 0) {
            sql.write().executeInsert(row);
        }
    }

    @Override
    public void remove(TenantId tenant, UUID id) {
        sql.write().deleteFrom(DESTINATION).where(is(tenant, id)).execute();
    }

    @Override
    public Optional<Destination> find(TenantId tenant, UUID id) {
        return oldestFirst(is(tenant, id)).stream().findFirst();
    }

    @Override
    public List<Destination> list(TenantId tenant) {
        return oldestFirst(DESTINATION.TENANT_ID.eq(tenant.value()));
    }

    @Override
    public Optional<Endpoint> endpoint(TenantId tenant, UUID id) {
        return sql.read()
                .select(DESTINATION.ENDPOINT)
                .from(DESTINATION)
                .where(is(tenant, id))
                .fetchOptional(DESTINATION.ENDPOINT)
                .flatMap(encrypted -> cipher.decrypt(encrypted, owner(tenant, id)))
                .map(NotificationFormat.ENDPOINT::decode);
    }

    private List<Destination> oldestFirst(Condition wanted) {
        return sql.read()
                .select(DESTINATION.DOCUMENT)
                .from(DESTINATION)
                .where(wanted)
                .orderBy(DESTINATION.SEQ)
                .fetch(row -> NotificationFormat.DESTINATION.decode(row.value1()));
    }

    private static Condition is(TenantId tenant, UUID id) {
        return DESTINATION.TENANT_ID.eq(tenant.value()).and(DESTINATION.ID.eq(id));
    }

    /** Part of the stored format: a secret opens only for the owner that it was encrypted for. */
    private static String owner(TenantId tenant, UUID id) {
        return "destination/" + tenant.value() + "/" + id;
    }
}
