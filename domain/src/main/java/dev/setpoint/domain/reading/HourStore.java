package dev.setpoint.domain.reading;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.device.DeviceKey;
import java.util.List;

/** Keeps the hourly summaries of readings that have been erased. */
public interface HourStore {
    /** Adds each, or replaces what is stored of its hour. */
    void put(TenantId tenant, List<Hour> hours);

    /** Lists what is stored of these hours, and perhaps of some between them. */
    List<Hour> around(TenantId tenant, List<Hour> hours);

    /** Lists those that start within a range, the oldest first. */
    List<Hour> list(TenantId tenant, DeviceKey device, TimeRange range);
}
