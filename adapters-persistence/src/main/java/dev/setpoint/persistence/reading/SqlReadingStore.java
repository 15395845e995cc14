package dev.setpoint.persistence.reading;

import static dev.setpoint.persistence.reading.ReadingRows.METRICS;
import static dev.setpoint.persistence.reading.ReadingRows.fieldsOf;
import static dev.setpoint.persistence.reading.ReadingRows.measurement;
import static dev.setpoint.persistence.schema.Tables.READING;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.reading.ReadingStore;
import dev.setpoint.domain.reading.ReadingStore.Bucket;
import dev.setpoint.domain.reading.ReadingStore.Position;
import dev.setpoint.domain.reading.TimeRange;
import dev.setpoint.persistence.sql.Batch;
import dev.setpoint.persistence.sql.Sql;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

@Singleton
final class SqlReadingStore implements ReadingStore {
    // Made once, since jOOQ finds a field in a row quickly only if it is the very one that was selected.
    private static final Map<Metric, Field<BigDecimal>> LOWEST = fieldsOf(DSL::min);
    private static final Map<Metric, Field<BigDecimal>> HIGHEST = fieldsOf(DSL::max);

    private final Sql sql;

    SqlReadingStore(Sql sql) {
        this.sql = sql;
    }

    @Override
    public void add(TenantId tenant, List<Reading> readings) {
        Batch.of(
                        sql,
                        readings.stream()
                                .map(reading -> ReadingRows.row(tenant, reading))
                                .toList())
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
                                .map(reading -> ReadingRows.row(tenant, reading))
                                .toList())
                .fillIn(METRICS.stream().map(ReadingRows::column).toList());
    }

    @Override
    public List<Reading> list(TenantId tenant, DeviceKey device, TimeRange range, @Nullable Position after, int limit) {
        return sql.read()
                .selectFrom(READING)
                .where(within(tenant, device, range), after == null ? DSL.noCondition() : following(after))
                .orderBy(READING.MEASURED_AT.desc(), READING.CHANNEL)
                .limit(limit)
                .fetch(ReadingRows::reading);
    }

    @Override
    public List<Reading> series(TenantId tenant, DeviceKey device, int channel, TimeRange range, int limit) {
        return sql.read()
                .selectFrom(READING)
                .where(within(tenant, device, range), READING.CHANNEL.eq(channel))
                // H2 reads an index in order only if the sort names its leading columns too.
                .orderBy(READING.TENANT_ID, READING.DEVICE_KEY, READING.MEASURED_AT)
                .limit(limit)
                .fetch(ReadingRows::reading);
    }

    @Override
    public List<Bucket> summarise(TenantId tenant, DeviceKey device, int channel, TimeRange range, Duration width) {
        Field<Instant> first = DSL.min(READING.MEASURED_AT);
        Field<Long> bucket = DSL.field(
                "{0} / {1}",
                Long.class, sql.epochMillis(READING.MEASURED_AT), DSL.inline(Math.max(1, width.toMillis())));
        return sql.read()
                .select(first)
                .select(LOWEST.values())
                .select(HIGHEST.values())
                .from(READING)
                .where(within(tenant, device, range), READING.CHANNEL.eq(channel))
                .groupBy(bucket)
                .orderBy(first)
                .fetch(row -> new Bucket(row.get(first), measurement(row, LOWEST), measurement(row, HIGHEST)));
    }

    private static Condition within(TenantId tenant, DeviceKey device, TimeRange range) {
        return DSL.and(
                READING.TENANT_ID.eq(tenant.value()),
                READING.DEVICE_KEY.eq(device.value()),
                Sql.within(READING.MEASURED_AT, range));
    }

    private static Condition following(Position position) {
        return READING.MEASURED_AT
                .le(position.at())
                .and(READING.MEASURED_AT.lt(position.at()).or(READING.CHANNEL.gt(position.channel())));
    }
}
