package dev.setpoint.ui.chart;

import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.reading.TimeRange;
import dev.setpoint.ui.frame.Visit;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds a device's external sensors by their readings. */
public final class ExternalSensors {
    /** Several rounds of all eleven channels. */
    private static final int LOOK_BACK = 100;

    private ExternalSensors() {}

    /** Lists the newest reading of each, by channel. */
    public static List<Reading> newest(Visit visit, DeviceId device) {
        Map<Integer, Reading> byChannel = new TreeMap<>();
        visit.useCases()
                .history()
                .readings(visit.actor(), visit.tenantId(), device, TimeRange.ALWAYS, null, LOOK_BACK)
                .forEach(reading -> byChannel.putIfAbsent(reading.channel(), reading));
        byChannel.remove(Reading.OWN_CHANNEL);
        return List.copyOf(byChannel.values());
    }
}
