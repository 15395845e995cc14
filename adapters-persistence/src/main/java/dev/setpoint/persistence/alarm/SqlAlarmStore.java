package dev.setpoint.persistence.alarm;

import static dev.setpoint.persistence.schema.Tables.ALARM;
import static dev.setpoint.persistence.schema.Tables.ALARM_BREACH;
import static dev.setpoint.persistence.schema.Tables.ALARM_NORMAL;
import static dev.setpoint.persistence.schema.Tables.DEVICE;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.alarm.Breach;
import dev.setpoint.domain.alarm.Watch;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.persistence.schema.tables.records.AlarmBreachRecord;
import dev.setpoint.persistence.schema.tables.records.AlarmNormalRecord;
import dev.setpoint.persistence.schema.tables.records.AlarmRecord;
import dev.setpoint.persistence.sql.Batch;
import dev.setpoint.persistence.sql.Sql;
import dev.setpoint.persistence.sql.Stored;
import jakarta.inject.Singleton;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jooq.Condition;
import org.jspecify.annotations.Nullable;

@Singleton
final class SqlAlarmStore implements AlarmStore {
    private final Sql sql;

    SqlAlarmStore(Sql sql) {
        this.sql = sql;
    }

    @Override
    public void save(TenantId tenant, Alarm alarm) {
        var row = new AlarmRecord();
        row.setTenantId(tenant.value());
        row.setId(alarm.id());
        row.setDeviceKey(alarm.watch().device().value());
        row.setChannel(alarm.watch().channel());
        row.setMetric(Codes.of(alarm.watch().metric()));
        row.setHigh(alarm.high());
        row.setRaisedAt(alarm.raisedAt());
        row.setLastBreachAt(alarm.lastBreachAt());
        row.setPeak(alarm.peak());
        row.setClearedAt(alarm.clearedAt());
        Batch.of(sql, List.of(row))
                .upsert(ALARM.HIGH, ALARM.RAISED_AT, ALARM.LAST_BREACH_AT, ALARM.PEAK, ALARM.CLEARED_AT);
    }

    @Override
    public List<Alarm> open(TenantId tenant, DeviceKey device) {
        return sql.read()
                .selectFrom(ALARM)
                .where(of(tenant, device), ALARM.CLEARED_AT.isNull())
                .fetch(SqlAlarmStore::alarm);
    }

    @Override
    public Optional<Alarm> firstFrom(TenantId tenant, Watch watch, Instant at) {
        return sql.read()
                .selectFrom(ALARM)
                .where(
                        of(tenant, watch.device()),
                        ALARM.CHANNEL.eq(watch.channel()),
                        ALARM.METRIC.eq(Codes.of(watch.metric())),
                        ALARM.CLEARED_AT.isNull().or(ALARM.CLEARED_AT.ge(at)))
                .orderBy(ALARM.RAISED_AT)
                .limit(1)
                .fetchOptional(SqlAlarmStore::alarm);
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
    public List<Breach> breaches(TenantId tenant, Watch watch, Instant from, Instant to) {
        return sql.read()
                .selectFrom(ALARM_BREACH)
                .where(
                        ALARM_BREACH.TENANT_ID.eq(tenant.value()),
                        ALARM_BREACH.DEVICE_KEY.eq(watch.device().value()),
                        ALARM_BREACH.CHANNEL.eq(watch.channel()),
                        ALARM_BREACH.METRIC.eq(Codes.of(watch.metric())),
                        ALARM_BREACH.BREACHED_AT.between(from, to))
                .orderBy(ALARM_BREACH.BREACHED_AT)
                .fetch(row -> new Breach(row.getBreachedAt(), row.getHigh(), row.getMeasured()));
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
    public Page<Listed> list(TenantId tenant, Alarm.@Nullable State state, @Nullable DeviceKey device, Window window) {
        Condition wanted = device == null ? ALARM.TENANT_ID.eq(tenant.value()) : of(tenant, device);
        if (state != null) {
            wanted = wanted.and(state == Alarm.State.OPEN ? ALARM.CLEARED_AT.isNull() : ALARM.CLEARED_AT.isNotNull());
        }
        List<Listed> alarms = sql.read()
                .select(ALARM.fields())
                .select(DEVICE.DEVICE_ID, DEVICE.NAME)
                .from(ALARM)
                .join(DEVICE)
                .on(DEVICE.TENANT_ID.eq(ALARM.TENANT_ID), DEVICE.DEVICE_KEY.eq(ALARM.DEVICE_KEY))
                .where(wanted)
                .orderBy(ALARM.RAISED_AT.desc(), ALARM.ID)
                .limit(window.offset(), window.limit())
                .fetch(row -> new Listed(
                        alarm(row.into(ALARM)), new DeviceId(row.get(DEVICE.DEVICE_ID)), row.get(DEVICE.NAME)));
        return new Page<>(alarms, sql.read().fetchCount(ALARM, wanted));
    }

    private static Condition of(TenantId tenant, DeviceKey device) {
        return ALARM.TENANT_ID.eq(tenant.value()).and(ALARM.DEVICE_KEY.eq(device.value()));
    }

    private static Alarm alarm(AlarmRecord row) {
        Metric metric = Stored.constant(Metric.class, row.getMetric());
        return new Alarm(
                row.getId(),
                new Watch(new DeviceKey(row.getDeviceKey()), row.getChannel(), metric),
                row.getHigh(),
                row.getRaisedAt(),
                row.getLastBreachAt(),
                row.getPeak() == null ? null : row.getPeak().setScale(metric.decimals(), RoundingMode.HALF_UP),
                row.getClearedAt());
    }
}
