package dev.setpoint.domain.importing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Steps;
import dev.setpoint.domain.configuration.Twin;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.device.Registration;
import dev.setpoint.domain.device.Vitals;
import dev.setpoint.domain.discovery.DiscoveredDevice;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.line.DevicePasswords;
import dev.setpoint.domain.reconcile.DeviceEditor;
import dev.setpoint.domain.reconcile.Reconciler;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Stores an import's steps within the caller's transaction. Profiles and policies follow, as for a single device. */
public final class ImportWriter {
    private static final int LOCKS_AT_ONCE = 1000;

    /** New devices of one kind have the same twin, and so need only one assessment. */
    private record Kind(String model, @Nullable Version firmware) {}

    private final ImportStores stores;
    private final DeviceEditor editor;
    private final DevicePasswords passwords;
    private final Drivers drivers;
    private final Clock clock;

    public ImportWriter(
            ImportStores stores, DeviceEditor editor, DevicePasswords passwords, Drivers drivers, Clock clock) {
        this.stores = stores;
        this.editor = editor;
        this.passwords = passwords;
        this.drivers = drivers;
        this.clock = clock;
    }

    /** Takes the devices in key order as everyone else does. In the file's order, it could deadlock with an uplink. */
    void lock(TenantId tenant, List<DeviceKey> keys) {
        int unused = Steps.sum(
                keys.stream().sorted(Comparator.comparingLong(DeviceKey::value)).toList(),
                LOCKS_AT_ONCE,
                some -> stores.devices().lock(tenant, some).size());
    }

    void write(TenantId tenant, List<Step> steps) {
        create(
                tenant,
                steps.stream()
                        .filter(step -> step.effect() == ImportReport.Effect.CREATED)
                        .toList());
        Map<DeviceKey, Step> updates = steps.stream()
                .filter(step -> step.effect() == ImportReport.Effect.UPDATED)
                .collect(toMap(step -> requireNonNull(step.before()).key(), step -> step));
        if (!updates.isEmpty()) {
            editor.edit(
                    tenant,
                    updates.keySet(),
                    device -> update(
                            device, requireNonNull(updates.get(device.device().key()))));
        }
    }

    private void create(TenantId tenant, List<Step> steps) {
        if (steps.isEmpty()) {
            return;
        }
        Iterator<DeviceKey> keys = stores.devices().nextKeys(steps.size()).iterator();
        Map<Kind, AssessedDevice> patterns = new HashMap<>();
        List<AssessedDevice> fresh = new ArrayList<>();
        for (Step step : steps) {
            DeviceKey key = keys.next();
            AssessedDevice like = patterns.computeIfAbsent(
                    new Kind(step.after().model(), step.declared()), kind -> blank(tenant, key, step));
            Device device = new Device(
                    tenant,
                    key,
                    like.device().registeredAt(),
                    step.after(),
                    Vitals.NONE,
                    like.device().twin());
            fresh.add(new AssessedDevice(device, like.state(), like.settings(), like.silentFrom()));
        }
        stores.devices().addAll(tenant, fresh);
        List<Device> added = fresh.stream().map(AssessedDevice::device).toList();
        added.forEach(device -> passwords.enrol(device, null));
        editor.welcomeMany(tenant, added);
        List<DiscoveredDevice> adopted =
                stores.discovered().find(tenant, added.stream().map(Device::id).collect(toSet()));
        stores.discovered()
                .remove(tenant, adopted.stream().map(DiscoveredDevice::id).collect(toSet()));
    }

    private AssessedDevice blank(TenantId tenant, DeviceKey key, Step step) {
        Reconciler device =
                editor.open(new Device(tenant, key, clock.instant(), step.after(), Vitals.NONE, Twin.BLANK));
        device.declareFirmware(step.declared());
        return device.assessed();
    }

    private void update(Reconciler device, Step step) {
        Registration before = device.device().registration();
        if (!before.equals(requireNonNull(step.before()).registration())) {
            throw Problem.conflict(
                    "The device " + before.id() + " was edited during the import. Import the file again.");
        }
        device.register(step.after());
        if (!before.model().equals(step.after().model())) {
            device.remodel(drivers.of(step.after().model()));
        }
        if (step.declared() != null) {
            device.declareFirmware(step.declared());
        }
    }
}
