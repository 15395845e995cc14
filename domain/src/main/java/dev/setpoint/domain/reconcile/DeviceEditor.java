package dev.setpoint.domain.reconcile;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.configuration.Assessment;
import dev.setpoint.domain.configuration.SettingStatus;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.CommandStore;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceChange;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.device.DeviceStore;
import dev.setpoint.domain.driver.Drivers;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** The one way in which a stored device changes: locked, reconciled, assessed and stored with its commands. */
public final class DeviceEditor {
    private final DeviceStore devices;
    private final CommandStore commands;
    private final Drivers drivers;
    private final Clock clock;
    private final BiConsumer<TenantId, List<DeviceChange>> listener;

    /** The listener hears of changes inside their transaction. */
    public DeviceEditor(
            DeviceStore devices,
            CommandStore commands,
            Drivers drivers,
            Clock clock,
            BiConsumer<TenantId, List<DeviceChange>> listener) {
        this.devices = devices;
        this.commands = commands;
        this.drivers = drivers;
        this.clock = clock;
        this.listener = listener;
    }

    /** Changes devices within the caller's transaction, and returns them as they are afterwards. */
    public List<AssessedDevice> edit(TenantId tenant, Collection<DeviceKey> keys, Consumer<Reconciler> change) {
        List<Reconciler> opened =
                devices.lock(tenant, keys).stream().map(this::open).toList();
        opened.forEach(change);
        return save(tenant, opened);
    }

    public Reconciler open(Device device) {
        return new Reconciler(device, drivers.of(device.model()), clock.instant());
    }

    /** Stores what changed on devices that were locked when they were opened. */
    public List<AssessedDevice> save(TenantId tenant, Collection<Reconciler> opened) {
        List<AssessedDevice> results = new ArrayList<>();
        List<DeviceChange> changes = new ArrayList<>();
        Map<DeviceKey, List<Command>> touched = new LinkedHashMap<>();
        for (Reconciler reconciler : opened) {
            AssessedDevice after = assess(reconciler.device());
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
        listener.accept(tenant, changes);
        return results;
    }

    public AssessedDevice assess(Device device) {
        Assessment assessment = new Assessment(device.twin(), drivers.of(device.model()));
        List<SettingStatus> settings = assessment.all();
        SyncState state = settings.stream()
                .map(SettingStatus::state)
                .min(Comparator.naturalOrder())
                .orElse(SyncState.UNMANAGED);
        return new AssessedDevice(device, state, settings, assessment.silentFrom(device.registeredAt()));
    }
}
