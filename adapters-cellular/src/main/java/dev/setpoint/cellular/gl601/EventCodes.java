package dev.setpoint.cellular.gl601;

import dev.setpoint.cellular.wire.ReportRecord;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.reading.Reading;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** What the ids and event codes of records mean. */
final class EventCodes {
    private static final Set<Integer> FACTORY_RESTORE = Set.of(0x03, 0x04);
    private static final int FIRMWARE_UPDATE = 0x07;
    private static final Set<Integer> BATTERY_LOW = Set.of(0x03, 0x04);
    /** In the order of their codes. */
    private static final List<Finding.Limit.State> STATES =
            List.of(Finding.Limit.State.NORMAL, Finding.Limit.State.LOW, Finding.Limit.State.HIGH);

    /** What an alarm record says of one quantity. */
    record Crossing(int channel, Metric metric, Finding.Limit.State state) {
        String inWords() {
            return Reading.slotOf(channel).map(slot -> "Slot " + slot).orElse("Internal") + " " + metric.field() + " "
                    + Codes.of(state);
        }
    }

    private EventCodes() {}

    static boolean isFactoryRestore(ReportRecord record) {
        return record.id() == ReportRecord.START_UP && FACTORY_RESTORE.contains(record.event());
    }

    static boolean isBatteryLow(ReportRecord record) {
        return record.id() == ReportRecord.BATTERY && BATTERY_LOW.contains(record.event());
    }

    static boolean isAlarm(ReportRecord record) {
        return record.id() == ReportRecord.INTERNAL_ALARM || record.id() == ReportRecord.EXTERNAL_ALARM;
    }

    static Optional<Crossing> crossing(ReportRecord record) {
        if (record.id() == ReportRecord.INTERNAL_ALARM && record.event() < STATES.size()) {
            return Optional.of(new Crossing(Reading.OWN_CHANNEL, Metric.TEMPERATURE, STATES.get(record.event())));
        }
        // The upper half is 1 to 3 for temperature and 4 to 6 for humidity; the lower half is the slot.
        int code = (record.event() >> 4) - 1;
        int slot = record.event() & 0x0F;
        if (record.id() != ReportRecord.EXTERNAL_ALARM || code < 0 || code >= 2 * STATES.size() || slot >= Slot.COUNT) {
            return Optional.empty();
        }
        return Optional.of(new Crossing(
                Reading.channelOf(slot),
                code < STATES.size() ? Metric.TEMPERATURE : Metric.HUMIDITY,
                STATES.get(code % STATES.size())));
    }

    static String inWords(ReportRecord record) {
        return switch (record.id()) {
            case ReportRecord.START_UP -> startUp(record);
            case ReportRecord.CONNECTED -> "Connected";
            case ReportRecord.DISCONNECTING -> "Disconnecting";
            case ReportRecord.SHUTDOWN -> "Shutting down";
            case ReportRecord.DEVICE_INFORMATION -> "Device information";
            case ReportRecord.POSITION -> "Position";
            case ReportRecord.BATTERY -> isBatteryLow(record) ? "Battery low" : "Battery";
            case ReportRecord.REQUESTED_DATA -> "Requested data";
            case ReportRecord.PERIODIC -> "Periodic report";
            case ReportRecord.INTERNAL_ALARM, ReportRecord.EXTERNAL_ALARM ->
                crossing(record).map(Crossing::inWords).orElse("Alarm of an unknown kind");
            case ReportRecord.SELF_TEST -> "Self-test";
            default -> String.format(Locale.ROOT, "Record %02XH", record.id());
        };
    }

    private static String startUp(ReportRecord record) {
        if (isFactoryRestore(record)) {
            return "Started after a factory restore";
        }
        return record.event() == FIRMWARE_UPDATE ? "Started after a firmware update" : "Started";
    }
}
