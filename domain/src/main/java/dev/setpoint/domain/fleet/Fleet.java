package dev.setpoint.domain.fleet;

import dev.setpoint.domain.access.AccessPolicy;
import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.DeviceOrder;
import dev.setpoint.domain.device.DeviceStore;
import dev.setpoint.domain.device.FleetStore;
import dev.setpoint.domain.discovery.DiscoveryStore;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.reconcile.DeviceEditor;
import java.time.Clock;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds and counts a tenant's devices. */
public final class Fleet {
    private static final int MAX_TAG_CHOICES = 500;

    private final AccessPolicy access;
    private final Clock clock;
    private final DeviceStore devices;
    private final FleetStore fleet;
    private final DiscoveryStore discovered;
    private final DeviceEditor editor;

    public Fleet(Basics basics, DeviceStore devices, FleetStore fleet, DiscoveryStore discovered, DeviceEditor editor) {
        this.access = basics.access();
        this.clock = basics.clock();
        this.devices = devices;
        this.fleet = fleet;
        this.discovered = discovered;
        this.editor = editor;
    }

    public Overview overview(Actor actor, TenantId tenant) {
        access.require(actor, Role.VIEWER, tenant);
        Map<SyncState, Long> byState = new EnumMap<>(SyncState.class);
        EnumSet.allOf(SyncState.class).forEach(state -> byState.put(state, 0L));
        byState.putAll(fleet.countByState(tenant));
        return new Overview(
                byState.entrySet().stream()
                        .filter(count -> count.getKey() != SyncState.RETIRED)
                        .mapToLong(Map.Entry::getValue)
                        .sum(),
                byState,
                fleet.count(tenant, DeviceFilter.of(new Criterion.SilentAt(clock.instant()))),
                fleet.count(tenant, DeviceFilter.of(new Criterion.LowBattery())),
                discovered.list(tenant, Window.first(1)).total());
    }

    public AssessedDevice get(Actor actor, TenantId tenant, DeviceId id) {
        access.require(actor, Role.VIEWER, tenant);
        return editor.assess(devices.require(tenant, id));
    }

    public List<AssessedDevice> search(
            Actor actor, TenantId tenant, DeviceFilter filter, DeviceOrder order, Window window) {
        access.require(actor, Role.VIEWER, tenant);
        return fleet.search(tenant, filter, order, window).stream()
                .map(editor::assess)
                .toList();
    }

    /** Lists by id, starting after one. */
    public List<AssessedDevice> walk(
            Actor actor, TenantId tenant, DeviceFilter filter, @Nullable DeviceId after, int limit) {
        access.require(actor, Role.VIEWER, tenant);
        return fleet.walk(tenant, filter, after, limit).stream()
                .map(editor::assess)
                .toList();
    }

    public long count(Actor actor, TenantId tenant, DeviceFilter filter) {
        access.require(actor, Role.VIEWER, tenant);
        return fleet.count(tenant, filter);
    }

    /** Lists the models among the devices that match, whose drivers say which settings can be offered. */
    public List<String> models(Actor actor, TenantId tenant, DeviceFilter filter) {
        access.require(actor, Role.VIEWER, tenant);
        return fleet.models(tenant, filter);
    }

    public FilterChoices filterChoices(Actor actor, TenantId tenant) {
        return new FilterChoices(
                models(actor, tenant, DeviceFilter.ALL), fleet.versions(tenant), fleet.tags(tenant, MAX_TAG_CHOICES));
    }
}
