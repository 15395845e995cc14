package dev.setpoint.persistence.alarm;

import static dev.setpoint.persistence.schema.Tables.ALARM;
import static dev.setpoint.persistence.schema.Tables.ALARM_BREACH;
import static dev.setpoint.persistence.schema.Tables.ALARM_NORMAL;
import static dev.setpoint.persistence.schema.Tables.CONNECTION;
import static dev.setpoint.persistence.schema.Tables.DEVICE;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.alarm.AlarmQuery;
import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.alarm.Breach;
import dev.setpoint.domain.alarm.Topic;
import dev.setpoint.domain.alarm.Watch;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.reading.TimeRange;
import dev.setpoint.domain.table.Table;
import dev.setpoint.persistence.device.ListingRows;
import dev.setpoint.persistence.schema.tables.records.AlarmBreachRecord;
import dev.setpoint.persistence.schema.tables.records.AlarmNormalRecord;
import dev.setpoint.persistence.sql.Batch;
import dev.setpoint.persistence.sql.Sql;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.impl.DSL;

@Singleton
final class SqlAlarmStore implements AlarmStore {
    private static final Condition ITS_CONNECTION =
            CONNECTION.TENANT_ID.eq(ALARM.TENANT_ID).and(CONNECTION.ID.eq(ALARM.CONNECTION_ID));

    private final Sql sql;

    SqlAlarmStore(Sql sql) {
        this.sql = sql;
    }

    @Override
    public boolean add(TenantId tenant, Alarm alarm) {
        return sql.insertIfAbsent(AlarmRows.allColumns(tenant, alarm));
    }

    @Override
    public void update(TenantId tenant, Alarm alarm) {
        sql.write().executeUpdate(AlarmRows.liveColumns(tenant, alarm));
    }

    @Override
    public boolean acknowledge(TenantId tenant, UUID id, Alarm.Acknowledgement acknowledgement) {
        return sql.write()
                        .update(ALARM)
                        .set(ALARM.ACKNOWLEDGED_BY, acknowledgement.by())
                        .set(ALARM.ACKNOWLEDGED_AT, acknowledgement.at())
                        .set(ALARM.REMARK, acknowledgement.comment())
                        .where(of(tenant), ALARM.ID.eq(id), ALARM.ACKNOWLEDGED_AT.isNull())
                        .execute()
                > 0;
    }

    @Override
    public Optional<Listed> find(TenantId tenant, UUID id) {
        return listed(of(tenant).and(ALARM.ID.eq(id)), Window.first(1)).stream().findFirst();
    }

    @Override
    public List<Alarm> during(TenantId tenant, DeviceKey device, TimeRange range) {
        return sql.read()
                .selectFrom(ALARM)
                .where(of(tenant), ALARM.DEVICE_KEY.eq(device.value()), lasting(range))
                .orderBy(ALARM.STARTED_AT, ALARM.ID)
                .fetch(AlarmRows::alarm);
    }

    @Override
    public Optional<Alarm> newestOfConnection(TenantId tenant, UUID connection) {
        return sql.read()
                .selectFrom(ALARM)
                .where(of(tenant), ALARM.CONNECTION_ID.eq(connection))
                .orderBy(ALARM.RAISED_AT.desc())
                .limit(1)
                .fetchOptional(AlarmRows::alarm);
    }

    @Override
    public List<Revived> revivedConnections() {
        return sql.read()
                .select(ALARM.fields())
                .select(CONNECTION.LAST_EVENT_AT)
                .from(ALARM)
                .join(CONNECTION)
                .on(ITS_CONNECTION)
                .where(
                        ALARM.KIND.eq(Codes.of(Topic.Kind.QUIET_CONNECTION)),
                        ALARM.CLEARED_AT.isNull(),
                        CONNECTION.LAST_EVENT_AT.gt(ALARM.STARTED_AT))
                .fetch(row -> new Revived(
                        new TenantId(row.get(ALARM.TENANT_ID)),
                        AlarmRows.alarm(row.into(ALARM)),
                        row.get(CONNECTION.LAST_EVENT_AT)));
    }

    @Override
    public void addBreach(TenantId tenant, Watch watch, Breach breach) {
        var row = new AlarmBreachRecord();
        row.setTenantId(tenant.value());
        row.setDeviceKey(watch.device().value());
        row.setChannel(watch.channel());
        row.setMetric(Codes.of(watch.metric()));
        row.setBreachedAt(breach.at());
        row.setHigh(breach.high());
        row.setMeasured(breach.value());
        Batch.of(sql, List.of(row)).insertAbsent();
    }

    @Override
    public List<Breach> breaches(TenantId tenant, Watch watch, TimeRange range) {
        return sql.read()
                .selectFrom(ALARM_BREACH)
                .where(
                        ALARM_BREACH.TENANT_ID.eq(tenant.value()),
                        ALARM_BREACH.DEVICE_KEY.eq(watch.device().value()),
                        ALARM_BREACH.CHANNEL.eq(watch.channel()),
                        ALARM_BREACH.METRIC.eq(Codes.of(watch.metric())),
                        Sql.within(ALARM_BREACH.BREACHED_AT, range))
                .orderBy(ALARM_BREACH.BREACHED_AT)
                .fetch(row -> new Breach(
                        row.getBreachedAt(), row.getHigh(), AlarmRows.scaled(row.getMeasured(), watch.metric())));
    }

    @Override
    public void addNormal(TenantId tenant, Watch watch, Instant at) {
        var row = new AlarmNormalRecord();
        row.setTenantId(tenant.value());
        row.setDeviceKey(watch.device().value());
        row.setChannel(watch.channel());
        row.setMetric(Codes.of(watch.metric()));
        row.setNormalAt(at);
        Batch.of(sql, List.of(row)).insertAbsent();
    }

    @Override
    public Optional<Instant> firstNormalFrom(TenantId tenant, Watch watch, Instant at) {
        return sql.read()
                .select(ALARM_NORMAL.NORMAL_AT)
                .from(ALARM_NORMAL)
                .where(
                        ALARM_NORMAL.TENANT_ID.eq(tenant.value()),
                        ALARM_NORMAL.DEVICE_KEY.eq(watch.device().value()),
                        ALARM_NORMAL.CHANNEL.eq(watch.channel()),
                        ALARM_NORMAL.METRIC.eq(Codes.of(watch.metric())),
                        ALARM_NORMAL.NORMAL_AT.ge(at))
                .orderBy(ALARM_NORMAL.NORMAL_AT)
                .limit(1)
                .fetchOptional(ALARM_NORMAL.NORMAL_AT);
    }

    @Override
    public Page<Listed> list(TenantId tenant, AlarmQuery query, Window window) {
        Condition wanted = matching(tenant, query);
        return new Page<>(listed(wanted, window), sql.read().fetchCount(ALARM, wanted));
    }

    @Override
    public void forEach(TenantId tenant, AlarmQuery query, Consumer<Listed> visitor) {
        Table.<Listed>walked(last -> listed(
                        matching(tenant, query)
                                .and(last.map(Listed::alarm)
                                        .map(alarm -> ALARM.RAISED_AT
                                                .le(alarm.raisedAt())
                                                .and(ALARM.RAISED_AT
                                                        .lt(alarm.raisedAt())
                                                        .or(ALARM.ID.gt(alarm.id()))))
                                        .orElse(DSL.noCondition())),
                        Window.first(Window.MAX_LIMIT)))
                .forEach(visitor);
    }

    private static Condition matching(TenantId tenant, AlarmQuery query) {
        List<Condition> wanted = new ArrayList<>(List.of(of(tenant), lasting(query.during())));
        Optional.ofNullable(query.state())
                .ifPresent(state -> wanted.add(
                        state == Alarm.State.OPEN ? ALARM.CLEARED_AT.isNull() : ALARM.CLEARED_AT.isNotNull()));
        Optional.ofNullable(query.acknowledged())
                .ifPresent(
                        seen -> wanted.add(seen ? ALARM.ACKNOWLEDGED_AT.isNotNull() : ALARM.ACKNOWLEDGED_AT.isNull()));
        Optional.ofNullable(query.policy()).ifPresent(policy -> wanted.add(ALARM.POLICY_ID.eq(policy)));
        Optional.ofNullable(query.severity()).ifPresent(severity -> wanted.add(ALARM.SEVERITY.eq(Codes.of(severity))));

        Optional.ofNullable(query.device())
                .ifPresent(id -> wanted.add(ALARM.DEVICE_KEY.eq(ListingRows.keyOf(tenant, id))));
        return DSL.and(wanted);
    }

    private List<Listed> listed(Condition wanted, Window window) {
        Field<String> name = DSL.coalesce(DEVICE.NAME, CONNECTION.NAME).as("subject_name");
        return sql.read()
                .select(ALARM.fields())
                .select(DEVICE.DEVICE_ID, name)
                .from(ALARM)
                .leftJoin(DEVICE)
                .on(DEVICE.TENANT_ID.eq(ALARM.TENANT_ID), DEVICE.DEVICE_KEY.eq(ALARM.DEVICE_KEY))
                .leftJoin(CONNECTION)
                .on(ITS_CONNECTION)
                .where(wanted)
                .orderBy(ALARM.RAISED_AT.desc(), ALARM.ID)
                .limit(window.offset(), window.limit())
                .fetch(row -> new Listed(
                        AlarmRows.alarm(row.into(ALARM)),
                        Optional.ofNullable(row.get(DEVICE.DEVICE_ID))
                                .map(DeviceId::new)
                                .orElse(null),
                        row.get(name)));
    }

    private static Condition lasting(TimeRange range) {
        return DSL.and(
                range.from() == null
                        ? DSL.noCondition()
                        : ALARM.CLEARED_AT.isNull().or(ALARM.CLEARED_AT.ge(range.from())),
                range.to() == null ? DSL.noCondition() : ALARM.STARTED_AT.le(range.to()));
    }

    private static Condition of(TenantId tenant) {
        return ALARM.TENANT_ID.eq(tenant.value());
    }
}
