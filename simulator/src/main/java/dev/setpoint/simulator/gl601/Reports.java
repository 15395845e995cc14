package dev.setpoint.simulator.gl601;

import dev.setpoint.simulator.time.Timeline;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;

/** Makes and numbers a tracker's records, from what it holds and measures now. */
final class Reports {
    private static final int NO_EVENT = 0x00;
    private static final int SECOND_LOW_THRESHOLD = 0x04;

    private final Timeline timeline;
    private final Memory memory;
    private final Sensors sensors;
    private int count;

    Reports(Timeline timeline, Memory memory, Sensors sensors) {
        this.timeline = timeline;
        this.memory = memory;
        this.sensors = sensors;
    }

    LocalDateTime localTime() {
        return memory.local(timeline.now());
    }

    Report startUp(Boot boot) {
        return next(Report.Type.START_UP, boot.event, name(), DataUnit.firmware(memory.firmware));
    }

    Report connected() {
        return next(Report.Type.CONNECTED, NO_EVENT, name());
    }

    Report hangingUp() {
        return next(Report.Type.HANGING_UP, NO_EVENT, name());
    }

    Report deviceInformation() {
        return next(Report.Type.DEVICE_INFORMATION, NO_EVENT, name(), DataUnit.firmware(memory.firmware));
    }

    Report lowBattery() {
        return next(Report.Type.BATTERY, SECOND_LOW_THRESHOLD, battery());
    }

    Report periodic() {
        return next(Report.Type.PERIODIC, NO_EVENT, internal(), external(), battery());
    }

    Report internalAlarm(int event) {
        return next(Report.Type.INTERNAL_ALARM, event, internal());
    }

    Report externalAlarm(int event) {
        return next(Report.Type.EXTERNAL_ALARM, event, external());
    }

    /** Empty for a data id that is not simulated. */
    Optional<Report> onRequest(int dataId) {
        Optional<DataUnit> data =
                switch (dataId) {
                    case DataUnit.INTERNAL_TEMPERATURE -> Optional.of(internal());
                    case DataUnit.EXTERNAL_READINGS -> Optional.of(external());
                    case DataUnit.BATTERY -> Optional.of(battery());
                    case DataUnit.BATTERY_PERCENT -> Optional.of(DataUnit.batteryPercent(sensors.batteryPercent()));
                    default -> Optional.empty();
                };
        return data.map(unit -> next(Report.Type.ON_REQUEST, NO_EVENT, unit));
    }

    private Report next(Report.Type type, int event, DataUnit... data) {
        return new Report(localSeconds(), count++, type, event, List.of(data));
    }

    private DataUnit name() {
        return DataUnit.name(memory.configuration.name());
    }

    private DataUnit battery() {
        return DataUnit.battery(sensors.batteryMillivolts(), sensors.batteryPercent());
    }

    private DataUnit internal() {
        return DataUnit.internalTemperature(sensors.internalTenths(), localSeconds());
    }

    private DataUnit external() {
        return DataUnit.externalReadings(
                memory.slotsInUse().stream().map(sensors::read).toList(), localSeconds());
    }

    private long localSeconds() {
        return localTime().toEpochSecond(ZoneOffset.UTC);
    }
}
