package dev.setpoint.persistence.reading;

import static dev.setpoint.persistence.schema.Tables.READING;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.persistence.schema.tables.records.ReadingRecord;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jooq.Field;
import org.jooq.Record;

/** Turns a reading into its row and back. */
public final class ReadingRows {
    static final List<Metric> METRICS = List.of(Metric.values());
    private static final Map<Metric, Field<BigDecimal>> COLUMNS = fieldsOf(column -> column);

    private ReadingRows() {}

    static ReadingRecord row(TenantId tenant, Reading reading) {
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

    public static Reading reading(ReadingRecord row) {
        return new Reading(
                new DeviceKey(row.getDeviceKey()),
                row.getChannel(),
                row.getMeasuredAt(),
                measurement(row, COLUMNS),
                row.getReceivedAt(),
                row.getEstimated());
    }

    static Measurement measurement(Record row, Map<Metric, Field<BigDecimal>> fields) {
        Map<Metric, BigDecimal> values = new EnumMap<>(Metric.class);
        fields.forEach((metric, field) -> {
            BigDecimal value = row.get(field);
            if (value != null) {
                values.put(metric, value);
            }
        });
        return new Measurement(values);
    }

    static Map<Metric, Field<BigDecimal>> fieldsOf(UnaryOperator<Field<BigDecimal>> selectedAs) {
        Map<Metric, Field<BigDecimal>> fields = new EnumMap<>(Metric.class);
        METRICS.forEach(metric -> fields.put(metric, selectedAs.apply(column(metric))));
        return fields;
    }

    static Field<BigDecimal> column(Metric metric) {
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
