package dev.setpoint.domain.audit;

import dev.setpoint.domain.access.AccessPolicy;
import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.common.Window;
import java.time.Clock;

/** Writes and reads a tenant's audit entries. */
public final class AuditLog {
    private final AuditStore store;
    private final AccessPolicy access;
    private final Clock clock;

    public AuditLog(AuditStore store, AccessPolicy access, Clock clock) {
        this.store = store;
        this.access = access;
        this.clock = clock;
    }

    /** Records a change. Use cases call this inside the change's transaction, so neither exists without the other. */
    public void record(Actor actor, TenantId tenant, String action, Object subject, String detail) {
        store.append(new AuditEntry(
                tenant, clock.instant(), actor.name(), action, Text.note(subject.toString()), Text.note(detail)));
    }

    public Page<AuditEntry> list(Actor actor, TenantId tenant, Window window) {
        access.require(actor, Role.ADMIN, tenant);
        return store.list(tenant, window);
    }
}
