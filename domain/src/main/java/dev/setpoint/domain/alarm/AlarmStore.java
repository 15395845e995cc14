package dev.setpoint.domain.alarm;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.reading.TimeRange;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps alarms, and the devices' reports that their own alarms follow from. Writers of a device's alarms hold its lock. */
public interface AlarmStore {
    /** Returns false, and stores nothing, if there is one with its id. */
    boolean add(TenantId tenant, Alarm alarm);

    /** Stores all but its topic and its acknowledgement. */
    void update(TenantId tenant, Alarm alarm);

    /** Returns false, and stores nothing, if it has been acknowledged. */
    boolean acknowledge(TenantId tenant, UUID id, Alarm.Acknowledgement acknowledgement);

    Optional<Listed> find(TenantId tenant, UUID id);

    /** Lists a device's alarms that lasted at some time within a range, the oldest first. */
    List<Alarm> during(TenantId tenant, DeviceKey device, TimeRange range);

    Optional<Alarm> newestOfConnection(TenantId tenant, UUID connection);

    /** Lists, across tenants, the open alarms of connections that have had an event since. It is polled, so it is cheap. */
    List<Revived> revivedConnections();

    /** Lists the newest first. */
    Page<Listed> list(TenantId tenant, AlarmQuery query, Window window);

    /** Visits them in the order of the list. Alarms that come and go meanwhile make it skip or repeat no other. */
    void forEach(TenantId tenant, AlarmQuery query, Consumer<Listed> visitor);

    /** Does nothing if the watch has one of that time. */
    void addBreach(TenantId tenant, Watch watch, Breach breach);

    /** Lists the oldest first, with those at both ends. */
    List<Breach> breaches(TenantId tenant, Watch watch, TimeRange range);

    void addNormal(TenantId tenant, Watch watch, Instant at);

    Optional<Instant> firstNormalFrom(TenantId tenant, Watch watch, Instant at);

    /**
     * An alarm with its device or connection.
     *
     * @param device null for a connection's
     */
    record Listed(Alarm alarm, @Nullable DeviceId device, String name) {}

    /** A connection's alarm, and when the connection was last heard. */
    record Revived(TenantId tenant, Alarm alarm, Instant heardAt) {}
}
