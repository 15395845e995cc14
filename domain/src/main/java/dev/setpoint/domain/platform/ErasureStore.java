package dev.setpoint.domain.platform;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.tenant.Retention;
import java.time.Instant;
import java.util.List;

/** Removes data for good, a bounded number of rows at a time, so that no transaction grows with a tenant. */
public interface ErasureStore {
    /** Removes some of a tenant's rows, and with the last of them the tenant. Returns whether it is gone. */
    boolean eraseTenant(TenantId tenant, int rows);

    /** Lists those of the devices that have readings from before a time. */
    List<DeviceKey> withReadingsBefore(TenantId tenant, List<DeviceKey> devices, Instant before);

    /** Removes some of these locked devices' readings from before a time, and returns them. */
    List<Reading> takeReadings(TenantId tenant, List<DeviceKey> devices, Instant before, int rows);

    /** Removes some of one part of these devices' history from before a time, and returns how many rows. Open commands stay, and readings go by {@link #takeReadings}. */
    int erase(Retention.Part part, TenantId tenant, List<DeviceKey> devices, Instant before, int rows);

    /** Prepares the room for the history to come, and gives back that of what is gone. It takes no transaction. */
    void tidy();
}
