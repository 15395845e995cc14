package dev.setpoint.domain.gap;

import dev.setpoint.domain.configuration.Twin;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.network.NetworkEvent;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.reconcile.Reconciler;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** What one batch of uplinks brings for gap repair. Nearly every uplink brings nothing, and then costs no query. */
public final class LogNews {
    private final List<Item> items = new ArrayList<>();

    /** One piece of news of a device that is open for change. */
    sealed interface Item {
        Reconciler device();
    }

    /** The device is heard again after a gap. */
    record Lapse(Reconciler device, Gap gap) implements Item {}

    /**
     * A frame of log records.
     *
     * @param reply whether it answers a poll, whoever's that was
     */
    record Records(Reconciler device, Instant at, List<Reading> records, boolean reply) implements Item {}

    /**
     * Takes an uplink that the device has just applied.
     *
     * @param before its twin as it was before
     */
    public void take(Reconciler device, Twin before, NetworkEvent.Uplink uplink, Decoded decoded) {
        if (uplink.disregarded() == null && device.driver().log().isPresent()) {
            Gap.endedBy(uplink, before, device.driver().pace()).ifPresent(gap -> items.add(new Lapse(device, gap)));
        }
        boolean reply = decoded.has(Finding.LogReply.class);
        if (reply || decoded.has(Finding.Logged.class)) {
            items.add(new Records(
                    device, uplink.at(), readings(device, decoded.all(Finding.Logged.class), uplink.at()), reply));
        }
    }

    /** Takes records that the device printed on its console. */
    public void takePrinted(Reconciler device, List<Finding.Logged> records) {
        items.add(new Records(device, device.now(), readings(device, records, device.now()), false));
    }

    List<Item> items() {
        return items;
    }

    private static List<Reading> readings(Reconciler device, List<Finding.Logged> records, Instant receivedAt) {
        DeviceKey key = device.device().key();
        return records.stream()
                .map(record -> new Reading(key, Reading.OWN_CHANNEL, record.at(), record.measurement(), receivedAt))
                .toList();
    }
}
