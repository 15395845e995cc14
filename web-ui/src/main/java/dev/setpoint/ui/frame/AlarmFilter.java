package dev.setpoint.ui.frame;

import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.alarm.AlarmQuery;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.reading.TimeRange;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The filters of the alarm list, as they stand in its address. */
public record AlarmFilter(
        Tab tab, @Nullable DeviceId device, @Nullable UUID policy) {
    /** Which alarms are shown, by what has become of them. */
    public enum Tab {
        OPEN,
        UNACKNOWLEDGED,
        CLEARED,
        ALL
    }

    public static AlarmFilter ofDevice(DeviceId device) {
        return new AlarmFilter(Tab.ALL, device, null);
    }

    public static AlarmFilter ofPolicy(UUID policy) {
        return new AlarmFilter(Tab.ALL, null, policy);
    }

    public static AlarmFilter parse(Address address) {
        return new AlarmFilter(
                address.code("show", Tab.class).orElse(Tab.OPEN),
                address.devices().stream().findFirst().orElse(null),
                address.parameter("policy")
                        .map(text -> Address.parseId("policy", text))
                        .orElse(null));
    }

    public AlarmFilter on(Tab other) {
        return new AlarmFilter(other, device, policy);
    }

    public AlarmQuery toQuery() {
        Alarm.State state =
                switch (tab) {
                    case OPEN -> Alarm.State.OPEN;
                    case CLEARED -> Alarm.State.CLEARED;
                    case UNACKNOWLEDGED, ALL -> null;
                };
        return new AlarmQuery(state, tab == Tab.UNACKNOWLEDGED ? false : null, device, policy, null, TimeRange.ALWAYS);
    }

    String toQueryString() {
        return "show=" + Codes.of(tab) + (device == null ? "" : "&device=" + device)
                + (policy == null ? "" : "&policy=" + policy);
    }
}
