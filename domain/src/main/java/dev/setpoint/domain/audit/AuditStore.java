package dev.setpoint.domain.audit;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import java.util.function.Consumer;

/** Keeps audit entries. None is ever changed, and a tenant's go only with the tenant. */
public interface AuditStore {
    void append(AuditEntry entry);

    /** Lists the entry appended last first. */
    Page<AuditEntry> list(TenantId tenant, AuditQuery query, Window window);

    /** Visits in the same order. Entries that are appended meanwhile neither appear nor shift the others. */
    void forEach(TenantId tenant, AuditQuery query, Consumer<AuditEntry> visitor);

    void appendForPlatform(PlatformEntry entry);

    /** Lists the entry appended last first. */
    Page<PlatformEntry> listForPlatform(Window window);
}
