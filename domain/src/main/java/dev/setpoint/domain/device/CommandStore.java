package dev.setpoint.domain.device;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import java.util.List;
import java.util.Map;

/** Keeps every command of a device, open or closed. */
public interface CommandStore {
    /** Adds each command, or replaces the one with its id. */
    void save(TenantId tenant, Map<DeviceKey, List<Command>> commands);

    /** Lists the newest first; of commands created at the same time, the one that was first saved last comes first. */
    Page<Command> list(TenantId tenant, DeviceKey device, Window window);
}
