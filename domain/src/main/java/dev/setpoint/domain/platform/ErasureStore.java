package dev.setpoint.domain.platform;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.device.DeviceKey;
import java.time.Instant;
import java.util.List;

/** Removes data for good, a bounded number of rows at a time, so that no transaction grows with a tenant. */
public interface ErasureStore {
    /** Removes some of a tenant's rows, and with the last of them the tenant. Returns whether it is gone. */
    boolean eraseTenant(TenantId tenant, int rows);

    /** Removes some of these devices' readings, frames and finished commands from before a time. Returns whether none is left. */
    boolean eraseHistory(TenantId tenant, List<DeviceKey> devices, Instant before, int rows);
}
