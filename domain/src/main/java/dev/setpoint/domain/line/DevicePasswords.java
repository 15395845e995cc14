package dev.setpoint.domain.line;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceStore;
import dev.setpoint.domain.device.DialInStore;
import dev.setpoint.domain.device.Passwords;
import dev.setpoint.domain.driver.DialIn;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.reconcile.DeviceEditor;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the passwords of devices that dial in. A new one is stored before it is sent, and the former stays until the
 * device has obeyed a command that carried the new one, so no lost reply can lock Setpoint out.
 */
public final class DevicePasswords {
    private static final int GENERATED_LENGTH = 16;

    private final Basics basics;
    private final DeviceStore devices;
    private final DialInStore store;
    private final Drivers drivers;
    private final DeviceEditor editor;

    /** All that is ever shown of a password. */
    public enum Status {
        FACTORY,
        SET,
        /** A new one is on its way, or may have arrived. */
        CHANGING
    }

    public DevicePasswords(
            Basics basics, DeviceStore devices, DialInStore store, Drivers drivers, DeviceEditor editor) {
        this.basics = basics;
        this.devices = devices;
        this.store = store;
        this.drivers = drivers;
        this.editor = editor;
    }

    /** Returns empty for a model without a password. */
    public Optional<Status> status(Actor actor, Device device) {
        basics.access().require(actor, Role.VIEWER, device.tenant());
        return drivers.of(device.model()).dialIn().map(dialIn -> {
            Passwords stored = store.passwords(device.tenant(), device.id());
            if (stored.next() != null) {
                return Status.CHANGING;
            }
            return stored.current() == null || stored.current().equals(dialIn.factoryPassword())
                    ? Status.FACTORY
                    : Status.SET;
        });
    }

    /**
     * Has a device change its password. While a change is unsettled, only that one can be tried again.
     *
     * @param chosen null to have one made up, or to try an unsettled change again
     * @return the password, if it was made up now; it is shown this once
     */
    public Optional<Secret> change(Actor actor, TenantId tenant, DeviceId id, @Nullable Secret chosen) {
        basics.access().require(actor, Role.ADMIN, tenant);
        Device device = devices.require(tenant, id);
        Secret fresh = dialInOf(device).checked(chosen == null ? generated() : chosen);
        return basics.transactions().call(() -> {
            // The device's row is the lock on its passwords.
            editor.edit(tenant, List.of(device.key()), locked -> locked.changePassword(actor.name()));
            Passwords stored = store.passwords(tenant, id);
            if (stored.next() == null) {
                store.putPasswords(tenant, id, new Passwords(stored.current(), fresh));
            } else if (chosen != null && !chosen.equals(stored.next())) {
                throw Problem.conflict("The device may have got the last new password already. Let that change finish,"
                        + " or edit the device and enter the password that it has.");
            }
            basics.audit().record(actor, tenant, "device.change-password", id, "");
            return Optional.of(fresh).filter(made -> chosen == null && stored.next() == null);
        });
    }

    /** Makes a device that was just added the owner of its id, within the caller's transaction. */
    public void enrol(Device device, @Nullable Secret password) {
        if (drivers.of(device.model()).dialIn().isPresent() && !store.claim(device)) {
            throw ownedElsewhere(device.id());
        }
        if (password != null) {
            enter(device, password);
        }
    }

    public static Problem ownedElsewhere(DeviceId id) {
        return Problem.conflict("The device " + id
                + " is registered in another tenant. Its frames name none, so it can be in only one.");
    }

    /** Takes an operator's word for the password that a locked device has. */
    public void enter(Device device, Secret password) {
        store.putPasswords(
                device.tenant(), device.id(), new Passwords(dialInOf(device).checked(password), null));
    }

    Keyring keyring(Device device) {
        return Keyring.of(
                store.passwords(device.tenant(), device.id()), dialInOf(device).factoryPassword());
    }

    /** Anyone can answer to the factory's password, so that replaces none: the device is given its own again. */
    void worked(Device device, Secret password) {
        basics.transactions()
                .run(() -> editor.edit(device.tenant(), List.of(device.key()), locked -> {
                    Passwords stored = store.passwords(device.tenant(), device.id());
                    if (password.equals(stored.next())) {
                        store.putPasswords(device.tenant(), device.id(), new Passwords(password, null));
                    } else if (password.equals(dialInOf(device).factoryPassword())
                            && stored.current() != null
                            && !password.equals(stored.current())) {
                        locked.restorePassword();
                    }
                }));
    }

    private DialIn dialInOf(Device device) {
        return drivers.of(device.model())
                .dialIn()
                .orElseThrow(
                        () -> Problem.invalid("password", "Commands to the " + device.model() + " carry no password."));
    }

    private static Secret generated() {
        return new Secret(Secret.generate("").value().replaceAll("[-_]", "x").substring(0, GENERATED_LENGTH));
    }
}
