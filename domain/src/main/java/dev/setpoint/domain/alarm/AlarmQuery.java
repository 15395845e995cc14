package dev.setpoint.domain.alarm;

import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.reading.TimeRange;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Which alarms to list. A member that is null lets all through.
 *
 * @param during only those that lasted at some time within it
 */
public record AlarmQuery(
        Alarm.@Nullable State state,
        @Nullable Boolean acknowledged,
        @Nullable DeviceId device,
        @Nullable UUID policy,
        @Nullable Severity severity,
        TimeRange during) {
    public static final AlarmQuery ALL = in(null);

    public static AlarmQuery in(Alarm.@Nullable State state) {
        return new AlarmQuery(state, null, null, null, null, TimeRange.ALWAYS);
    }

    public AlarmQuery of(@Nullable DeviceId one) {
        return new AlarmQuery(state, acknowledged, one, policy, severity, during);
    }

    public AlarmQuery within(TimeRange range) {
        return new AlarmQuery(state, acknowledged, device, policy, severity, range);
    }
}
