package dev.setpoint.domain.policy;

import static java.util.Objects.requireNonNull;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.alarm.Topic;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.FirmwareGroup;
import dev.setpoint.domain.device.FleetStore;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.driver.Limits;
import dev.setpoint.domain.reading.ReadingStore;
import dev.setpoint.domain.reading.TimeRange;
import dev.setpoint.domain.tenant.TenantStore;
import dev.setpoint.domain.vigil.Excursion;
import dev.setpoint.domain.vigil.Post;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Shows what a rule would do, before or after it is saved: on the devices, and on the last month's readings. */
public final class Trials {
    public static final Duration REPLAYED = Duration.ofDays(30);
    public static final int MAX_REPLAYED_DEVICES = 500;
    public static final int MAX_LISTED = 200;

    /** A month of readings, one a minute. */
    private static final int MAX_READINGS = 45_000;

    private final Basics basics;
    private final PolicyStore store;
    private final TenantStore tenants;
    private final FleetStore fleet;
    private final ReadingStore readings;
    private final Drivers drivers;
    private final RuleChecks checks;

    /**
     * How a rule is enforced on like devices.
     *
     * @param lostTo the policy that has these devices' alarm mode instead, or "an override"
     * @param detection the longest from a breach of a limit to its alarm, if no frame is lost
     */
    public record Coverage(
            FirmwareGroup firmware,
            String onDevice,
            List<String> serverOnly,
            @Nullable String lostTo,
            Duration detection) {}

    /**
     * The alarms that a rule would have raised.
     *
     * @param replayed how many of the matching devices were looked at: the first by id
     * @param alarms the newest of them
     */
    public record Replay(long matching, int replayed, long total, List<AlarmStore.Listed> alarms) {}

    public Trials(
            Basics basics,
            PolicyStore store,
            TenantStore tenants,
            FleetStore fleet,
            ReadingStore readings,
            Drivers drivers,
            RuleChecks checks) {
        this.basics = basics;
        this.store = store;
        this.tenants = tenants;
        this.fleet = fleet;
        this.readings = readings;
        this.drivers = drivers;
        this.checks = checks;
    }

    /**
     * Tells, per model and version, what the device enforces and what only the server does.
     *
     * @param replacing the policy that the rule is to be of; null for a new one
     */
    public List<Coverage> coverage(Actor actor, TenantId tenant, Rule given, @Nullable UUID replacing) {
        Policy policy = candidate(actor, tenant, given, replacing);
        List<Policy> stronger = store.stored(tenant).stream()
                .filter(other -> !other.id().equals(policy.id()) && other.priority() > policy.priority())
                .sorted(Comparator.comparingInt(Policy::priority).reversed())
                .toList();
        Map<Coverage, List<Duration>> groups = new LinkedHashMap<>();
        fleet.forEach(tenant, policy.rule().selector().toFilter(), device -> {
            Coverage own = new Reach(policy.rule(), device, drivers.of(device.model())).against(stronger);
            groups.computeIfAbsent(
                            new Coverage(own.firmware(), own.onDevice(), own.serverOnly(), own.lostTo(), Duration.ZERO),
                            unused -> new ArrayList<>())
                    .add(own.detection());
        });
        return groups.entrySet().stream()
                .map(group -> {
                    Coverage like = group.getKey();
                    return new Coverage(
                            new FirmwareGroup(
                                    like.firmware().model(),
                                    like.firmware().version(),
                                    group.getValue().size()),
                            like.onDevice(),
                            like.serverOnly(),
                            like.lostTo(),
                            Collections.max(group.getValue()));
                })
                .sorted(Comparator.comparing(Coverage::firmware, FirmwareGroup.NEWEST_FIRST))
                .toList();
    }

    public Replay replay(Actor actor, TenantId tenant, Rule given) {
        Policy policy = candidate(actor, tenant, given, null);
        Limits limits = requireNonNull(policy.rule().limits());
        RangeJudge judge = new RangeJudge(limits, Patience.of(policy.rule(), zoneOf(tenant)));
        Instant now = basics.clock().instant();
        DeviceFilter filter = policy.rule().selector().toFilter();
        List<Device> devices = fleet.walk(tenant, filter, null, MAX_REPLAYED_DEVICES);
        PriorityQueue<AlarmStore.Listed> newest = new PriorityQueue<>(
                Comparator.comparing(listed -> listed.alarm().raisedAt()));
        long total = 0;
        for (Device device : devices) {
            for (int channel : IntStream.rangeClosed(0, RuleChecks.SLOTS)
                    .filter(limits::covers)
                    .toArray()) {
                Topic topic = policy.topic(device.key(), new Post(policy.id(), channel, limits.metric()));
                List<Excursion> raised = judge
                        .replay(
                                judge.samplesOf(readings.series(
                                        tenant,
                                        device.key(),
                                        channel,
                                        new TimeRange(now.minus(REPLAYED), now),
                                        MAX_READINGS)),
                                now)
                        .stream()
                        .filter(Excursion::isRaised)
                        .toList();
                raised.forEach(excursion -> newest.add(new AlarmStore.Listed(
                        Alarm.of(topic, excursion, Alarm.Hindsight.NONE), device.id(), device.name())));
                total += raised.size();
            }
            while (newest.size() > MAX_LISTED) {
                newest.remove();
            }
        }
        return new Replay(
                fleet.count(tenant, filter),
                devices.size(),
                total,
                newest.stream()
                        .sorted(Comparator.comparing((AlarmStore.Listed listed) ->
                                        listed.alarm().raisedAt())
                                .reversed())
                        .toList());
    }

    private Policy candidate(Actor actor, TenantId tenant, Rule given, @Nullable UUID replacing) {
        basics.access().require(actor, Role.VIEWER, tenant);
        Rule rule = checks.checked(tenant, zoneOf(tenant), given);
        if (rule.limits() == null) {
            throw Problem.invalid("metric", "Only a policy with limits can be tried out.");
        }
        List<Policy> stored = store.stored(tenant);
        return stored.stream()
                .filter(policy -> policy.id().equals(replacing))
                .findFirst()
                .map(policy -> new Policy(policy.id(), policy.number(), policy.revision(), rule, policy.judgesFrom()))
                .orElseGet(() -> new Policy(
                        UUID.randomUUID(),
                        stored.stream().mapToInt(Policy::number).max().orElse(0) + 1,
                        1,
                        rule,
                        Instant.EPOCH));
    }

    private ZoneId zoneOf(TenantId tenant) {
        return tenants.require(tenant).timeZone();
    }
}
