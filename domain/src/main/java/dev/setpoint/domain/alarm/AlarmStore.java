package dev.setpoint.domain.alarm;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.network.DeviceId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps alarms, and the devices' reports that they follow from. Writers hold the device's lock. */
public interface AlarmStore {
    /** Adds the alarm, or replaces the one with its id. */
    void save(TenantId tenant, Alarm alarm);

    List<Alarm> open(TenantId tenant, DeviceKey device);

    /** Finds the first alarm that had not cleared before a time. */
    Optional<Alarm> firstFrom(TenantId tenant, Watch watch, Instant at);

    /** Does nothing if the watch has one of that time. */
    void addBreach(TenantId tenant, Watch watch, Breach breach);

    /** Lists the oldest first, with those at both ends. */
    List<Breach> breaches(TenantId tenant, Watch watch, Instant from, Instant to);

    void addNormal(TenantId tenant, Watch watch, Instant at);

    Optional<Instant> firstNormalFrom(TenantId tenant, Watch watch, Instant at);

    /** Lists the newest first. */
    Page<Listed> list(TenantId tenant, Alarm.@Nullable State state, @Nullable DeviceKey device, Window window);

    /** An alarm with its device. */
    record Listed(Alarm alarm, DeviceId device, String name) {}
}
