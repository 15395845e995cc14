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
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one device measured, sent and was sent. */
public final class History {
    private static final int CHART_POINTS = 1000;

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

    /** A stretch of readings, cut into buckets of one width. */
    public record Chart(Duration bucketWidth, List<ReadingStore.Bucket> buckets) {}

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

    /** Sums up a stretch of time in about a thousand buckets at most, each with its extremes. */
    public Chart chart(Actor actor, TenantId tenant, DeviceId id, int channel, Instant from, Instant to) {
        Duration width =
                Duration.ofSeconds(Math.max(1, Duration.between(from, to).toSeconds() / CHART_POINTS));
        return new Chart(
                width,
                readings.summarise(tenant, readable(actor, tenant, id), channel, new TimeRange(from, to), width));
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
