package dev.setpoint.domain.audit;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;

/** Keeps audit entries. */
public interface AuditStore {
    void append(AuditEntry entry);

    /** Lists the entry appended last first. */
    Page<AuditEntry> list(TenantId tenant, Window window);
}
