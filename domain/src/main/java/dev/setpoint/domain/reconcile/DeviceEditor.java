package dev.setpoint.domain.reconcile;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.CommandStore;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceChange;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.device.DeviceStore;
import dev.setpoint.domain.device.Selector;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** The one way in which a stored device changes: locked, reconciled, assessed and stored with its commands. */
public final class DeviceEditor {
    private final DeviceStore devices;
    private final CommandStore commands;
    private final Drivers drivers;
    private final Clock clock;
    private final Hooks hooks;

    /**
     * What else happens when devices are stored, in this order and inside the same transaction.
     *
     * @param regrouper gets those that are new, refitted, or that selectors may now see otherwise, and may change them further
     * @param inspector gets all of them, and may change what is watched on them
     * @param listener hears of what was stored
     */
    public record Hooks(
            BiConsumer<TenantId, List<Reconciler>> regrouper,
            BiConsumer<TenantId, Collection<Reconciler>> inspector,
            BiConsumer<TenantId, List<DeviceChange>> listener) {}

    public DeviceEditor(DeviceStore devices, CommandStore commands, Drivers drivers, Clock clock, Hooks hooks) {
        this.devices = devices;
        this.commands = commands;
        this.drivers = drivers;
        this.clock = clock;
        this.hooks = hooks;
    }

    /** Changes devices within the caller's transaction, and returns them as they are afterwards. */
    public List<AssessedDevice> edit(TenantId tenant, Collection<DeviceKey> keys, Consumer<Reconciler> change) {
        return editHeld(tenant, devices.lock(tenant, keys), change);
    }

    /** As {@link #edit}, but passes over the devices that another node is busy with. Returns whether it got any. */
    public boolean editFree(TenantId tenant, Collection<DeviceKey> keys, Consumer<Reconciler> change) {
        return !editHeld(tenant, devices.claim(tenant, keys), change).isEmpty();
    }

    public Reconciler open(Device device) {
        return new Reconciler(device, drivers.of(device.model()), clock.instant());
    }

    /** Stores what changed on devices that were locked when they were opened. */
    public List<AssessedDevice> save(TenantId tenant, Collection<Reconciler> opened) {
        regroup(
                tenant,
                opened.stream()
                        .filter(device -> !Selector.seesAlike(device.original(), device.device()) || isRefitted(device))
                        .toList());
        return store(tenant, opened);
    }

    /** Gives devices that this transaction has just added what is in force for their like. */
    public List<AssessedDevice> welcome(TenantId tenant, List<Device> added) {
        List<Reconciler> opened = added.stream().map(this::open).toList();
        regroup(tenant, opened);
        return store(tenant, opened);
    }

    /** Does as {@link #welcome}, without the cost of assessing again those that nothing is in force for. */
    public void welcomeMany(TenantId tenant, List<Device> added) {
        List<Reconciler> opened = added.stream().map(this::open).toList();
        regroup(tenant, opened);
        hooks.inspector().accept(tenant, opened);
        write(
                tenant,
                opened.stream()
                        .filter(device -> !device.device().equals(device.original())
                                || !device.touchedCommands().isEmpty())
                        .toList());
    }

    public AssessedDevice assess(Device device) {
        return AssessedDevice.of(device, drivers.of(device.model()));
    }

    private List<AssessedDevice> editHeld(TenantId tenant, List<Device> held, Consumer<Reconciler> change) {
        List<Reconciler> opened = held.stream().map(this::open).toList();
        opened.forEach(change);
        return save(tenant, opened);
    }

    private static boolean isRefitted(Reconciler device) {
        return device.driver()
                .socket()
                .filter(key -> !reportedMode(device.original(), key).equals(reportedMode(device.device(), key)))
                .isPresent();
    }

    private static Optional<String> reportedMode(Device device, SettingKey key) {
        return device.twin().setting(key).reported().value().flatMap(SettingValue::mode);
    }

    private void regroup(TenantId tenant, List<Reconciler> changed) {
        if (!changed.isEmpty()) {
            hooks.regrouper().accept(tenant, changed);
        }
    }

    private List<AssessedDevice> store(TenantId tenant, Collection<Reconciler> opened) {
        hooks.inspector().accept(tenant, opened);
        return write(tenant, opened);
    }

    private List<AssessedDevice> write(TenantId tenant, Collection<Reconciler> opened) {
        List<AssessedDevice> results = new ArrayList<>();
        List<DeviceChange> changes = new ArrayList<>();
        Map<DeviceKey, List<Command>> touched = new LinkedHashMap<>();
        for (Reconciler reconciler : opened) {
            AssessedDevice after = reconciler.assessed();
            results.add(after);
            if (!after.device().equals(reconciler.original())) {
                changes.add(new DeviceChange(assess(reconciler.original()), after));
            }
            if (!reconciler.touchedCommands().isEmpty()) {
                touched.put(after.device().key(), reconciler.touchedCommands());
            }
        }
        devices.update(tenant, changes);
        commands.save(tenant, touched);
        hooks.listener().accept(tenant, changes);
        return results;
    }
}
