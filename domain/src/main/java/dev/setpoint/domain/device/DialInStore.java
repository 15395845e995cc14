package dev.setpoint.domain.device;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.network.DeviceId;
import java.util.Optional;
import java.util.Set;

/** Keeps the devices that dial in. A frame names no tenant, so each id has one owner. Passwords are encrypted at rest. */
public interface DialInStore {
    /** Returns false, and stores nothing, if the id has an owner. The claim ends when the device is removed. */
    boolean claim(Device device);

    void release(Device device);

    /** Looks across tenants. */
    Optional<TenantId> ownerOf(DeviceId id);

    /** Returns those of these ids that any tenant owns. */
    Set<DeviceId> claimed(Set<DeviceId> ids);

    /** A password that was stored with another encryption key is absent. */
    Passwords passwords(TenantId tenant, DeviceId id);

    void putPasswords(TenantId tenant, DeviceId id, Passwords passwords);
}
