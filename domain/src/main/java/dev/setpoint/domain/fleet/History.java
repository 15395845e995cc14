package dev.setpoint.domain.fleet;

import dev.setpoint.domain.access.AccessPolicy;
import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.device.CommandStore;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.device.DeviceStore;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.reading.Frame;
import dev.setpoint.domain.reading.FrameStore;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.reading.ReadingStore;
import dev.setpoint.domain.reading.TimeRange;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one device measured, sent and was sent. */
public final class History {

    private final AccessPolicy access;
    private final DeviceStore devices;
    private final ReadingStore readings;
    private final FrameStore frames;
    private final CommandStore commands;

    public History(
            AccessPolicy access, DeviceStore devices, ReadingStore readings, FrameStore frames, CommandStore commands) {
        this.access = access;
        this.devices = devices;
        this.readings = readings;
        this.frames = frames;
        this.commands = commands;
    }

    /** Lists the newest first. */
    public List<Reading> readings(
            Actor actor,
            TenantId tenant,
            DeviceId id,
            TimeRange range,
            ReadingStore.@Nullable Position after,
            int limit) {
        return readings.list(tenant, readable(actor, tenant, id), range, after, limit);
    }

    public Page<Frame> frames(Actor actor, TenantId tenant, DeviceId id, Window window) {
        return frames.list(tenant, readable(actor, tenant, id), window);
    }

    public Page<Command> commands(Actor actor, TenantId tenant, DeviceId id, Window window) {
        return commands.list(tenant, readable(actor, tenant, id), window);
    }

    private DeviceKey readable(Actor actor, TenantId tenant, DeviceId id) {
        access.require(actor, Role.VIEWER, tenant);
        return devices.require(tenant, id).key();
    }
}
