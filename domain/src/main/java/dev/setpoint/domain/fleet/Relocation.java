package dev.setpoint.domain.fleet;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.configuration.Twin;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.device.DeviceStore;
import dev.setpoint.domain.device.DialInStore;
import dev.setpoint.domain.device.Passwords;
import dev.setpoint.domain.device.Registration;
import dev.setpoint.domain.device.Vitals;
import dev.setpoint.domain.reconcile.DeviceEditor;
import dev.setpoint.domain.reconcile.Reconciler;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Moves locked devices between connections and tenants, within the caller's transaction. A refusal changes nothing. */
public final class Relocation {
    private final DeviceStore devices;
    private final DialInStore dialIns;
    private final Registrations registrations;
    private final DeviceEditor editor;
    private final DeviceQuota quota;

    public Relocation(
            DeviceStore devices,
            DialInStore dialIns,
            Registrations registrations,
            DeviceEditor editor,
            DeviceQuota quota) {
        this.devices = devices;
        this.dialIns = dialIns;
        this.registrations = registrations;
        this.editor = editor;
        this.quota = quota;
    }

    /** The former server's id for the device could name another on the new one, so it is learnt again. */
    public void move(Reconciler device, UUID connection) {
        device.move(on(device.device(), device.device().tenant(), connection));
    }

    public void reinstate(Reconciler device) {
        Device retired = device.device();
        if (device.dialsIn()
                && !dialIns.ownerOf(retired.id()).equals(Optional.of(retired.tenant()))
                && !dialIns.claim(retired)) {
            throw Problem.conflict(
                    "The device is in service in another tenant. Its frames name none, so it can be in only one.");
        }
        device.wishes().reinstate();
    }

    /** The other tenant gets the device's name, tags, version and password, and nothing of what it measured or was told. */
    public void transfer(Reconciler device, TenantId tenant, UUID connection) {
        Device leaving = device.device();
        Registration registration = on(leaving, tenant, connection);
        Optional<Device> known = devices.find(tenant, leaving.id());
        if (known.filter(there -> !there.isRetired() || !there.model().equals(leaving.model()))
                .isPresent()) {
            throw Problem.conflict("The tenant " + tenant + " has a device with this id.");
        }
        Passwords passwords = dialIns.passwords(leaving.tenant(), leaving.id());
        DeviceKey key = known.map(Device::key).orElseGet(() -> addRetired(leaving, tenant, registration));
        device.wishes().retire();
        dialIns.release(leaving);
        editor.edit(tenant, List.of(key), arriving -> {
            arriving.move(registration);
            reinstate(arriving);
            leaving.firmware().exactVersion().ifPresent(arriving::declareFirmware);
        });
        dialIns.putPasswords(tenant, leaving.id(), passwords);
    }

    private DeviceKey addRetired(Device leaving, TenantId tenant, Registration registration) {
        quota.requireRoom(tenant, 1);
        Reconciler added = editor.open(new Device(
                tenant, devices.nextKey(), editor.open(leaving).now(), registration, Vitals.NONE, Twin.BLANK));
        added.wishes().retire();
        if (!devices.add(added.assessed())) {
            throw Problem.conflict("The tenant " + tenant + " has a device with this id.");
        }
        return added.device().key();
    }

    private Registration on(Device device, TenantId tenant, UUID connection) {
        return registrations.check(
                tenant,
                new DeviceForm(
                        device.id(),
                        device.model(),
                        connection,
                        device.name(),
                        device.registration().tags(),
                        null,
                        null));
    }
}
