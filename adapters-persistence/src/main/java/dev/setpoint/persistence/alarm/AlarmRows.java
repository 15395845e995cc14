package dev.setpoint.persistence.alarm;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.alarm.Severity;
import dev.setpoint.domain.alarm.Topic;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.vigil.Side;
import dev.setpoint.persistence.schema.tables.records.AlarmRecord;
import dev.setpoint.persistence.sql.Stored;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Turns an alarm into its row and back. */
final class AlarmRows {
    private AlarmRows() {}

    /** Fills the key and the columns that its readings change. */
    static AlarmRecord liveColumns(TenantId tenant, Alarm alarm) {
        var row = new AlarmRecord();
        row.setTenantId(tenant.value());
        row.setId(alarm.id());
        row.setSide(alarm.side() == null ? null : Codes.of(alarm.side()));
        row.setStartedAt(alarm.startedAt());
        row.setRaisedAt(alarm.raisedAt());
        row.setPeak(alarm.peak());
        row.setClearedAt(alarm.clearedAt());
        row.setHindsight(Codes.of(alarm.hindsight()));
        row.setNote(alarm.note());
        return row;
    }

    static AlarmRecord allColumns(TenantId tenant, Alarm alarm) {
        Topic topic = alarm.topic();
        AlarmRecord row = liveColumns(tenant, alarm);
        row.setKind(Codes.of(topic.kind()));
        row.setDeviceKey(topic.device() == null ? null : topic.device().value());
        row.setConnectionId(topic.connection());
        row.setChannel(topic.channel());
        row.setMetric(topic.metric() == null ? null : Codes.of(topic.metric()));
        row.setPolicyId(topic.policy());
        row.setPolicyName(topic.policyName());
        row.setSeverity(Codes.of(topic.severity()));
        return row;
    }

    static Alarm alarm(AlarmRecord row) {
        Metric metric = row.getMetric() == null ? null : Stored.constant(Metric.class, row.getMetric());
        Topic topic = new Topic(
                Stored.constant(Topic.Kind.class, row.getKind()),
                row.getDeviceKey() == null ? null : new DeviceKey(row.getDeviceKey()),
                row.getConnectionId(),
                row.getChannel(),
                metric,
                row.getPolicyId(),
                row.getPolicyName(),
                Stored.constant(Severity.class, row.getSeverity()));
        return new Alarm(
                row.getId(),
                topic,
                row.getSide() == null ? null : Stored.constant(Side.class, row.getSide()),
                row.getStartedAt(),
                row.getRaisedAt(),
                metric == null ? null : scaled(row.getPeak(), metric),
                row.getClearedAt(),
                Stored.constant(Alarm.Hindsight.class, row.getHindsight()),
                row.getNote(),
                row.getAcknowledgedAt() == null
                        ? null
                        : new Alarm.Acknowledgement(row.getAcknowledgedBy(), row.getAcknowledgedAt(), row.getRemark()));
    }

    static @Nullable BigDecimal scaled(@Nullable BigDecimal value, Metric metric) {
        return value == null ? null : value.setScale(metric.decimals(), RoundingMode.HALF_UP);
    }
}
