package dev.setpoint.domain.audit;

import dev.setpoint.domain.access.AccessPolicy;
import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.table.Cell;
import dev.setpoint.domain.table.Table;
import java.time.Clock;

/** Writes and reads audit entries. Use cases write inside the change's transaction, so neither exists without the other. */
public final class AuditLog {
    private final AuditStore store;
    private final AccessPolicy access;
    private final Clock clock;

    public AuditLog(AuditStore store, AccessPolicy access, Clock clock) {
        this.store = store;
        this.access = access;
        this.clock = clock;
    }

    /** Records a deed that leaves no state to compare, such as a test or a renewed secret. */
    public void record(Actor actor, TenantId tenant, String action, Object subject, String detail) {
        store.append(new AuditEntry(
                tenant,
                clock.instant(),
                actor.name(),
                action,
                Text.note(subject.toString()),
                Text.note(detail),
                "",
                ""));
    }

    /** Records a change of state. What is new has an empty {@code before}, and what is gone an empty {@code after}. */
    public void recordChange(Actor actor, TenantId tenant, String action, Object subject, String before, String after) {
        store.append(change(actor, tenant, action, subject, before, after));
    }

    /** Records a change to the tenant itself, in its own log and in the platform's. */
    public void recordForPlatform(Actor actor, TenantId tenant, String action, String before, String after) {
        AuditEntry entry = change(actor, tenant, action, tenant, before, after);
        store.append(entry);
        store.appendForPlatform(
                new PlatformEntry(entry.at(), entry.actor(), action, entry.subject(), entry.before(), entry.after()));
    }

    /** Records a deed to a local account in the platform's log, since the account need belong to no tenant. */
    public void recordForAccount(Actor actor, String action, String username) {
        store.appendForPlatform(new PlatformEntry(clock.instant(), actor.name(), action, username, "", ""));
    }

    public Page<AuditEntry> list(Actor actor, TenantId tenant, AuditQuery query, Window window) {
        access.require(actor, Role.ADMIN, tenant);
        return store.list(tenant, query, window);
    }

    public Page<PlatformEntry> listForPlatform(Actor actor, Window window) {
        access.requirePlatform(actor);
        return store.listForPlatform(window);
    }

    public Table export(Actor actor, TenantId tenant, AuditQuery query) {
        access.require(actor, Role.ADMIN, tenant);
        return Table.<AuditEntry>of("audit", visitor -> store.forEach(tenant, query, visitor))
                .column("Time", entry -> Cell.time(entry.at()))
                .column("Actor", entry -> Cell.text(entry.actor()))
                .column("Action", entry -> Cell.text(entry.action()))
                .column("Subject", entry -> Cell.id(entry.subject()))
                .column("Detail", entry -> Cell.text(entry.detail()))
                .column("Before", entry -> Cell.text(entry.before()))
                .column("After", entry -> Cell.text(entry.after()))
                .build();
    }

    private AuditEntry change(
            Actor actor, TenantId tenant, String action, Object subject, String before, String after) {
        return new AuditEntry(
                tenant,
                clock.instant(),
                actor.name(),
                action,
                Text.note(subject.toString()),
                Text.note(after.isEmpty() ? before : after),
                Text.shortened(before, AuditEntry.MAX_STATE),
                Text.shortened(after, AuditEntry.MAX_STATE));
    }
}
