package dev.setpoint.domain.reading;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.device.DeviceKey;
import java.util.List;

/** Keeps frames, one for each device, time and counter. */
public interface FrameStore {
    /** Adds frames. One whose key exists, in the store or earlier in the list, is left out. */
    void add(TenantId tenant, List<Frame> frames);

    /** Lists the newest first. */
    Page<Frame> list(TenantId tenant, DeviceKey device, Window window);
}
