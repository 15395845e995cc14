package dev.setpoint.persistence.reading;

import static dev.setpoint.persistence.schema.Tables.READING_HOUR;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.reading.Hour;
import dev.setpoint.domain.reading.HourStore;
import dev.setpoint.domain.reading.TimeRange;
import dev.setpoint.persistence.document.HourFormat;
import dev.setpoint.persistence.schema.tables.records.ReadingHourRecord;
import dev.setpoint.persistence.sql.Batch;
import dev.setpoint.persistence.sql.Sql;
import dev.setpoint.persistence.sql.Wanted;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

@Singleton
final class SqlHourStore implements HourStore {
    private final Sql sql;

    SqlHourStore(Sql sql) {
        this.sql = sql;
    }

    @Override
    public void put(TenantId tenant, List<Hour> hours) {
        Batch.of(sql, hours.stream().map(hour -> row(tenant, hour)).toList()).upsert(READING_HOUR.DOCUMENT);
    }

    @Override
    public List<Hour> around(TenantId tenant, List<Hour> hours) {
        // Nearly always one or two hours, of many devices.
        return hours.stream()
                .collect(Collectors.groupingBy(hour -> hour.start().truncatedTo(ChronoUnit.DAYS)))
                .values()
                .stream()
                .flatMap(day -> storedAround(tenant, day))
                .toList();
    }

    @Override
    public List<Hour> list(TenantId tenant, DeviceKey device, TimeRange range) {
        return sql.read()
                .selectFrom(READING_HOUR)
                .where(
                        READING_HOUR.TENANT_ID.eq(tenant.value()),
                        READING_HOUR.DEVICE_KEY.eq(device.value()),
                        Sql.within(READING_HOUR.STARTS_AT, range))
                .orderBy(READING_HOUR.STARTS_AT, READING_HOUR.CHANNEL)
                .fetch(SqlHourStore::hour);
    }

    /** Reads these devices' hours from the first to the last of these. */
    private Stream<Hour> storedAround(TenantId tenant, List<Hour> hours) {
        Wanted<Long> devices = Wanted.numbers(
                "devices",
                hours.stream().map(hour -> hour.device().value()).distinct().toList());
        List<Instant> starts = hours.stream().map(Hour::start).toList();
        return sql
                .read()
                .select(READING_HOUR.fields())
                .from(devices.table())
                .join(READING_HOUR)
                .on(READING_HOUR.DEVICE_KEY.eq(devices.value()))
                .where(
                        READING_HOUR.TENANT_ID.eq(tenant.value()),
                        READING_HOUR.STARTS_AT.between(Collections.min(starts), Collections.max(starts)))
                .fetchInto(READING_HOUR)
                .stream()
                .map(SqlHourStore::hour);
    }

    private static ReadingHourRecord row(TenantId tenant, Hour hour) {
        var row = new ReadingHourRecord();
        row.setTenantId(tenant.value());
        row.setDeviceKey(hour.device().value());
        row.setStartsAt(hour.start());
        row.setChannel(hour.channel());
        row.setDocument(HourFormat.SPREADS.encode(hour.spreads()));
        return row;
    }

    private static Hour hour(ReadingHourRecord row) {
        return new Hour(
                new DeviceKey(row.getDeviceKey()),
                row.getChannel(),
                row.getStartsAt(),
                HourFormat.SPREADS.decode(row.getDocument()));
    }
}
