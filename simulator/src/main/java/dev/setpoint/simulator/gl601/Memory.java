package dev.setpoint.simulator.gl601;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What a tracker keeps through a reboot. */
final class Memory {
    private static final int QUARTER_HOUR_SECONDS = 15 * 60;

    final List<Slot> slots = new ArrayList<>(
            IntStream.range(0, Slot.COUNT).mapToObj(Slot::factory).toList());
    InternalAlarm internalAlarm = InternalAlarm.FACTORY;
    Configuration configuration;
    int zoneQuarterHours;
    String firmware;

    Memory(Gl601Spec spec) {
        configuration = Configuration.FACTORY.withPassword(spec.password);
        zoneQuarterHours = spec.zoneQuarterHours;
        firmware = spec.firmware;
    }

    void restoreFactorySettings() {
        slots.replaceAll(slot -> Slot.factory(slot.id()));
        internalAlarm = InternalAlarm.FACTORY;
        configuration = Configuration.FACTORY;
        zoneQuarterHours = 0;
    }

    List<Slot> slotsInUse() {
        return slots.stream().filter(Slot::isInUse).toList();
    }

    /** The six fields of TMA, with no daylight saving. The time server is only text: it is never asked. */
    List<String> timeFields() {
        String zone = (zoneQuarterHours < 0 ? "" : "+") + zoneQuarterHours;
        return List.of("", zone, "0", "", "time.invalid", "123");
    }

    LocalDateTime local(Instant time) {
        return LocalDateTime.ofInstant(time, ZoneOffset.ofTotalSeconds(zoneQuarterHours * QUARTER_HOUR_SECONDS));
    }
}
