package dev.setpoint.persistence.notification;

import static dev.setpoint.persistence.schema.Tables.ALARM_ROUTE;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.escalation.AlarmRoute;
import dev.setpoint.domain.escalation.RouteStore;
import dev.setpoint.persistence.document.NotificationFormat;
import dev.setpoint.persistence.schema.tables.records.AlarmRouteRecord;
import dev.setpoint.persistence.sql.Batch;
import dev.setpoint.persistence.sql.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

@Singleton
final class SqlRouteStore implements RouteStore {
    private final Sql sql;

    SqlRouteStore(Sql sql) {
        this.sql = sql;
    }

    @Override
    public void save(TenantId tenant, AlarmRoute route) {
        var row = new AlarmRouteRecord();
        row.setTenantId(tenant.value());
        row.setId(route.id());
        row.setDocument(NotificationFormat.ROUTE.encode(route));
        Batch.of(sql, List.of(row)).upsert(ALARM_ROUTE.DOCUMENT);
    }

    @Override
    public void remove(TenantId tenant, UUID id) {
        sql.write()
                .deleteFrom(ALARM_ROUTE)
                .where(ALARM_ROUTE.TENANT_ID.eq(tenant.value()), ALARM_ROUTE.ID.eq(id))
                .execute();
    }

    @Override
    public List<AlarmRoute> list(TenantId tenant) {
        return sql.read()
                .select(ALARM_ROUTE.DOCUMENT)
                .from(ALARM_ROUTE)
                .where(ALARM_ROUTE.TENANT_ID.eq(tenant.value()))
                .orderBy(ALARM_ROUTE.SEQ)
                .fetch(row -> NotificationFormat.ROUTE.decode(row.value1()));
    }
}
