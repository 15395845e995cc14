package dev.setpoint.domain.chart;

import static java.util.Objects.requireNonNull;

import dev.setpoint.domain.access.AccessPolicy;
import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.command.Purpose;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.device.CommandStore;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceStore;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.gap.GapStore;
import dev.setpoint.domain.gap.Intervals;
import dev.setpoint.domain.gap.Survey;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.policy.Policy;
import dev.setpoint.domain.policy.PolicyStore;
import dev.setpoint.domain.policy.Rule;
import dev.setpoint.domain.reading.Hour;
import dev.setpoint.domain.reading.HourStore;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.reading.ReadingStore;
import dev.setpoint.domain.reading.TimeRange;
import dev.setpoint.domain.timing.Stretch;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Gathers what charts show. The database sums readings up, so a year sends no more to a page than a week. */
public final class Charts {
    public static final int MAX_DEVICES = 8;

    private static final int BUCKETS = 1000;
    private static final int READINGS_PER_PAGE = 10_000;
    private static final Set<CommandStatus> GONE_OUT =
            Set.of(CommandStatus.DELIVERED, CommandStatus.ANSWERED, CommandStatus.UNREPORTED);

    private final AccessPolicy access;
    private final Sources sources;
    private final Drivers drivers;

    /** The stores that a chart is read from. */
    public record Sources(
            DeviceStore devices,
            ReadingStore readings,
            HourStore hours,
            GapStore gaps,
            PolicyStore policies,
            AlarmStore alarms,
            CommandStore commands) {}

    public Charts(AccessPolicy access, Sources sources, Drivers drivers) {
        this.access = access;
        this.sources = sources;
        this.drivers = drivers;
    }

    /** Returns the width that cuts a time into about a thousand buckets at most. */
    public static Duration bucketWidth(Duration length) {
        return Duration.ofSeconds(Math.max(1, length.toSeconds() / BUCKETS));
    }

    public static void requireFits(long devices) {
        if (devices > MAX_DEVICES) {
            throw Problem.invalid("device", "A chart can show at most " + MAX_DEVICES + " devices. Select fewer.");
        }
    }

    /** Returns a series for each device, in the order given. */
    public List<Series> of(Actor actor, TenantId tenant, List<DeviceId> ids, int channel, Instant from, Instant to) {
        access.require(actor, Role.VIEWER, tenant);
        requireFits(ids.size());
        Stretch period = Survey.period(from, to);
        List<Policy> policies = sources.policies().stored(tenant);
        return ids.stream()
                .map(id -> series(sources.devices().require(tenant, id), channel, period, policies))
                .toList();
    }

    /** Sums a channel up by the hour, the oldest first, from its readings and from what the erased ones have left. Hours are whole. */
    public List<Hour> hours(Actor actor, TenantId tenant, DeviceId id, int channel, Instant from, Instant to) {
        access.require(actor, Role.VIEWER, tenant);
        Stretch period = Survey.period(from, to);
        Device device = sources.devices().require(tenant, id);
        List<Hour> hours = new ArrayList<>(storedHours(
                device, channel, new TimeRange(period.start(), period.end().minusMillis(1))));
        Instant next = period.start().truncatedTo(ChronoUnit.HOURS);
        Instant last = period.end()
                .minusMillis(1)
                .truncatedTo(ChronoUnit.HOURS)
                .plus(Hour.LENGTH)
                .minusMillis(1);
        while (!next.isAfter(last)) {
            List<Reading> page = sources.readings()
                    .series(tenant, device.key(), channel, new TimeRange(next, last), READINGS_PER_PAGE);
            hours.addAll(Hour.joined(page.stream().map(Hour::of)));
            next = (page.size() < READINGS_PER_PAGE
                            ? last
                            : page.get(page.size() - 1).at())
                    .plusMillis(1);
        }
        return Hour.joined(hours.stream());
    }

    private List<Hour> storedHours(Device device, int channel, TimeRange range) {
        Instant from = requireNonNull(range.from()).truncatedTo(ChronoUnit.HOURS);
        return sources.hours().list(device.tenant(), device.key(), new TimeRange(from, range.to())).stream()
                .filter(hour -> hour.channel() == channel)
                .toList();
    }

    private Series series(Device device, int channel, Stretch period, List<Policy> policies) {
        TenantId tenant = device.tenant();
        Intervals intervals = new Intervals(
                device.twin().interval(drivers.of(device.model()).pace()),
                sources.gaps().intervalChanges(tenant, device.key()));
        TimeRange widened = new TimeRange(
                period.start().minus(intervals.at(period.start()).multipliedBy(2)),
                period.end().plus(intervals.at(period.end()).multipliedBy(2)));
        List<Hour> hours = storedHours(device, channel, widened);
        Duration width =
                Collections.max(List.of(bucketWidth(period.length()), hours.isEmpty() ? Duration.ZERO : Hour.LENGTH));
        List<Alarm> alarms =
                sources.alarms().during(tenant, device.key(), new TimeRange(period.start(), period.end())).stream()
                        .filter(alarm ->
                                alarm.topic().metric() == null || alarm.topic().channel() == channel)
                        .toList();
        return new Series(
                device,
                width,
                ReadingStore.Bucket.joined(
                        Stream.concat(
                                hours.stream().map(Hour::asBucket),
                                sources.readings().summarise(tenant, device.key(), channel, widened, width).stream()),
                        width),
                intervals,
                policies.stream()
                        .flatMap(policy -> band(policy.rule(), device, channel).stream())
                        .toList(),
                alarms,
                writes(device, period));
    }

    private static Optional<Series.Band> band(Rule rule, Device device, int channel) {
        return Optional.ofNullable(rule.limits())
                .filter(limits -> limits.covers(channel) && (limits.low() != null || limits.high() != null))
                .filter(limits -> rule.enabled() && rule.selector().describes(device, false))
                .map(limits -> new Series.Band(rule.name(), limits));
    }

    private List<Series.Write> writes(Device device, Stretch period) {
        return sources.commands().list(device.tenant(), device.key(), Window.first(Window.MAX_LIMIT)).items().stream()
                .flatMap(command -> write(command).stream())
                .filter(write -> period.contains(write.at()))
                .toList();
    }

    /** A closed command's last entry is when it went out, which can be long after it was asked for. */
    private Optional<Series.Write> write(Command command) {
        if (!(command.purpose() instanceof Purpose.Write write) || !GONE_OUT.contains(command.status())) {
            return Optional.empty();
        }
        Instant at = command.timeline().get(command.timeline().size() - 1).at();
        return Optional.of(new Series.Write(
                at,
                drivers.describe(Map.of(write.key(), write.value())),
                command.status(),
                command.order().requestedBy()));
    }
}
