package dev.setpoint.persistence.reading;

import static dev.setpoint.persistence.schema.Tables.READING;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.reading.ReadingStore;
import dev.setpoint.domain.reading.ReadingStore.Bucket;
import dev.setpoint.domain.reading.ReadingStore.Position;
import dev.setpoint.domain.reading.TimeRange;
import dev.setpoint.persistence.schema.tables.records.ReadingRecord;
import dev.setpoint.persistence.sql.Batch;
import dev.setpoint.persistence.sql.Sql;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

@Singleton
final class SqlReadingStore implements ReadingStore {

    private static final List<Metric> METRICS = List.of(Metric.values());

    private final Sql sql;

    SqlReadingStore(Sql sql) {
        this.sql = sql;
    }

    @Override
    public void add(TenantId tenant, List<Reading> readings) {
        Batch.of(sql, readings.stream().map(reading -> row(tenant, reading)).toList())
                .insertAbsent();
    }

    @Override
    public void merge(TenantId tenant, List<Reading> readings) {
        // One statement cannot change a row twice.
        Map<List<Object>, Reading> byKey = new LinkedHashMap<>();
        readings.forEach(reading -> byKey.merge(
                List.of(reading.device(), reading.channel(), reading.at()), reading, Reading::filledInFrom));
        Batch.of(
                        sql,
                        byKey.values().stream()
                                .map(reading -> row(tenant, reading))
                                .toList())
                .fillIn(METRICS.stream().map(SqlReadingStore::column).toList());
    }

    @Override
    public List<Reading> list(TenantId tenant, DeviceKey device, TimeRange range, @Nullable Position after, int limit) {
        return sql.read()
                .selectFrom(READING)
                .where(within(tenant, device, range), after == null ? DSL.noCondition() : following(after))
                .orderBy(READING.MEASURED_AT.desc(), READING.CHANNEL)
                .limit(limit)
                .fetch(SqlReadingStore::reading);
    }

    @Override
    public List<Reading> series(TenantId tenant, DeviceKey device, int channel, TimeRange range, int limit) {
        return sql.read()
                .selectFrom(READING)
                .where(within(tenant, device, range), READING.CHANNEL.eq(channel))
                // H2 reads an index in order only if the sort names its leading columns too.
                .orderBy(READING.TENANT_ID, READING.DEVICE_KEY, READING.MEASURED_AT)
                .limit(limit)
                .fetch(SqlReadingStore::reading);
    }

    @Override
    public List<Bucket> summarise(TenantId tenant, DeviceKey device, int channel, TimeRange range, Duration width) {
        Field<Instant> first = DSL.min(READING.MEASURED_AT);
        Field<Long> bucket = DSL.field(
                "CAST(EXTRACT(EPOCH FROM {0}) * 1000 AS BIGINT) / {1}",
                Long.class, READING.MEASURED_AT, DSL.inline(Math.max(1, width.toMillis())));
        return sql.read()
                .select(first)
                .select(METRICS.stream().map(metric -> lowest(column(metric))).toList())
                .select(METRICS.stream().map(metric -> highest(column(metric))).toList())
                .from(READING)
                .where(within(tenant, device, range), READING.CHANNEL.eq(channel))
                .groupBy(bucket)
                .orderBy(first)
                .fetch(row -> new Bucket(
                        row.get(first),
                        measurement(row, SqlReadingStore::lowest),
                        measurement(row, SqlReadingStore::highest)));
    }

    private static Field<BigDecimal> lowest(Field<BigDecimal> column) {
        return DSL.min(column).as("lowest_" + column.getName());
    }

    private static Field<BigDecimal> highest(Field<BigDecimal> column) {
        return DSL.max(column).as("highest_" + column.getName());
    }

    private static Condition within(TenantId tenant, DeviceKey device, TimeRange range) {
        return DSL.and(
                READING.TENANT_ID.eq(tenant.value()),
                READING.DEVICE_KEY.eq(device.value()),
                range.from() == null ? DSL.noCondition() : READING.MEASURED_AT.ge(range.from()),
                range.to() == null ? DSL.noCondition() : READING.MEASURED_AT.le(range.to()));
    }

    private static Condition following(Position position) {
        return READING.MEASURED_AT
                .le(position.at())
                .and(READING.MEASURED_AT.lt(position.at()).or(READING.CHANNEL.gt(position.channel())));
    }

    private static ReadingRecord row(TenantId tenant, Reading reading) {
        var row = new ReadingRecord();
        row.setTenantId(tenant.value());
        row.setDeviceKey(reading.device().value());
        row.setChannel(reading.channel());
        row.setMeasuredAt(reading.at());
        row.setReceivedAt(reading.receivedAt());
        row.setEstimated(reading.estimated());
        METRICS.forEach(
                metric -> row.set(column(metric), reading.measurement().values().get(metric)));
        return row;
    }

    private static Reading reading(ReadingRecord row) {
        return new Reading(
                new DeviceKey(row.getDeviceKey()),
                row.getChannel(),
                row.getMeasuredAt(),
                measurement(row, column -> column),
                row.getReceivedAt(),
                row.getEstimated());
    }

    private static Measurement measurement(Record row, UnaryOperator<Field<BigDecimal>> selectedAs) {
        Map<Metric, BigDecimal> values = new EnumMap<>(Metric.class);
        for (Metric metric : METRICS) {
            BigDecimal value = row.get(selectedAs.apply(column(metric)));
            if (value != null) {
                values.put(metric, value);
            }
        }
        return new Measurement(values);
    }

    private static Field<BigDecimal> column(Metric metric) {
        return switch (metric) {
            case TEMPERATURE -> READING.TEMPERATURE;
            case HUMIDITY -> READING.HUMIDITY;
            case PROBE_TEMPERATURE -> READING.PROBE_TEMPERATURE;
            case PROBE_HUMIDITY -> READING.PROBE_HUMIDITY;
            case BATTERY_VOLTAGE -> READING.BATTERY_VOLTAGE;
            case BATTERY_PERCENT -> READING.BATTERY_PERCENT;
            case ILLUMINANCE -> READING.ILLUMINANCE;
            case INPUT_VOLTAGE -> READING.INPUT_VOLTAGE;
            case CONTACT -> READING.CONTACT;
            case MOTION -> READING.MOTION;
            case COUNT -> READING.PULSE_COUNT;
        };
    }
}
