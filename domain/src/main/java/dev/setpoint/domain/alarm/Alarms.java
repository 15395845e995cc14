package dev.setpoint.domain.alarm;

import dev.setpoint.domain.access.AccessPolicy;
import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.device.DeviceStore;
import dev.setpoint.domain.network.DeviceId;
import org.jspecify.annotations.Nullable;

/** Shows a tenant's alarms. */
public final class Alarms {
    private final AccessPolicy access;
    private final AlarmStore store;
    private final DeviceStore devices;

    public Alarms(AccessPolicy access, AlarmStore store, DeviceStore devices) {
        this.access = access;
        this.store = store;
        this.devices = devices;
    }

    /** Lists the newest first. A filter that is null lets all through. */
    public Page<AlarmStore.Listed> list(
            Actor actor, TenantId tenant, Alarm.@Nullable State state, @Nullable DeviceId device, Window window) {
        access.require(actor, Role.VIEWER, tenant);
        return store.list(
                tenant,
                state,
                device == null ? null : devices.require(tenant, device).key(),
                window);
    }
}
