package dev.setpoint.domain.platform;

import dev.setpoint.domain.access.AccessPolicy;
import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.alarm.AlarmQuery;
import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.connection.ConnectionHealth;
import dev.setpoint.domain.connection.ConnectionStores;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.FleetStore;
import dev.setpoint.domain.notice.Delivery;
import dev.setpoint.domain.notice.DeliveryStore;
import dev.setpoint.domain.tenant.Tenant;
import dev.setpoint.domain.tenant.TenantStore;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows platform admins how every tenant is doing. */
public final class Oversight {
    private final AccessPolicy access;
    private final Sources sources;
    private final Clock clock;

    /** The stores that a tenant's health is read from. */
    public record Sources(
            TenantStore tenants,
            FleetStore fleet,
            ConnectionStores connections,
            AlarmStore alarms,
            DeliveryStore deliveries) {}

    /**
     * One tenant at a glance.
     *
     * @param devices with the retired, as its quota counts them
     * @param troubles what is wrong with its connections, each led by the connection's name
     * @param failedDeliveries among those that its delivery log still has
     */
    public record Health(
            Tenant tenant,
            long devices,
            long inSync,
            long drifted,
            long silent,
            long openAlarms,
            long failedDeliveries,
            @Nullable Instant lastEventAt,
            List<String> troubles) {}

    public Oversight(Basics basics, Sources sources) {
        this.access = basics.access();
        this.clock = basics.clock();
        this.sources = sources;
    }

    /** Lists by id, with the tenants that are still being deleted. */
    public Page<Health> list(Actor actor, Window window) {
        access.requirePlatform(actor);
        List<Tenant> all = sources.tenants().all();
        return new Page<>(
                all.stream()
                        .skip(window.offset())
                        .limit(window.limit())
                        .map(this::healthOf)
                        .toList(),
                all.size());
    }

    private Health healthOf(Tenant tenant) {
        TenantId id = tenant.id();
        Map<SyncState, Long> byState = sources.fleet().countByState(id);
        List<String> troubles = new ArrayList<>();
        List<Instant> lastEvents = new ArrayList<>();
        for (Connection connection : sources.connections().connections().list(id)) {
            ConnectionHealth health = sources.connections().health().of(id, connection.id());
            Optional.ofNullable(health.lastEventAt()).ifPresent(lastEvents::add);
            Stream.concat(Stream.ofNullable(health.trouble()), Stream.ofNullable(health.eventTrouble()))
                    .forEach(trouble -> troubles.add(connection.name() + ": " + trouble));
        }
        return new Health(
                tenant,
                byState.values().stream().mapToLong(Long::longValue).sum(),
                byState.getOrDefault(SyncState.IN_SYNC, 0L),
                byState.getOrDefault(SyncState.DRIFTED, 0L),
                sources.fleet().count(id, DeviceFilter.of(new Criterion.SilentAt(clock.instant()))),
                sources.alarms()
                        .list(id, AlarmQuery.in(Alarm.State.OPEN), Window.first(1))
                        .total(),
                sources.deliveries()
                        .list(id, null, Delivery.Status.FAILED, Window.first(1))
                        .total(),
                lastEvents.stream().max(Comparator.naturalOrder()).orElse(null),
                List.copyOf(troubles));
    }
}
