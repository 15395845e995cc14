package dev.setpoint.domain.alarm;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.device.DeviceStore;
import java.util.Optional;
import java.util.UUID;

/** Shows a tenant's alarms, and takes people's word that they have seen them. */
public final class Alarms {
    private final Basics basics;
    private final AlarmStore store;
    private final AlarmBook book;
    private final DeviceStore devices;

    public Alarms(Basics basics, AlarmStore store, AlarmBook book, DeviceStore devices) {
        this.basics = basics;
        this.store = store;
        this.book = book;
        this.devices = devices;
    }

    /** Lists the newest first. */
    public Page<AlarmStore.Listed> list(Actor actor, TenantId tenant, AlarmQuery query, Window window) {
        basics.access().require(actor, Role.VIEWER, tenant);
        Optional.ofNullable(query.device()).ifPresent(id -> devices.require(tenant, id));
        return store.list(tenant, query, window);
    }

    public AlarmStore.Listed get(Actor actor, TenantId tenant, UUID id) {
        basics.access().require(actor, Role.VIEWER, tenant);
        return store.find(tenant, id).orElseThrow(() -> Problem.notFound("alarm " + id));
    }

    /** Acknowledges an alarm, open or cleared. The first word stands, since reports rely on it. */
    public AlarmStore.Listed acknowledge(Actor actor, TenantId tenant, UUID id, String comment) {
        basics.access().require(actor, Role.OPERATOR, tenant);
        var acknowledgement = new Alarm.Acknowledgement(
                actor.name(),
                basics.clock().instant(),
                comment.isBlank() ? "" : Text.line("comment", comment, Text.MAX_NOTE));
        basics.transactions().run(() -> {
            AlarmStore.Listed listed = get(actor, tenant, id);
            if (!book.acknowledge(tenant, listed.alarm(), acknowledgement)) {
                throw Problem.conflict("This alarm has been acknowledged already.");
            }
            basics.audit()
                    .record(
                            actor,
                            tenant,
                            "alarm.acknowledge",
                            listed.name() + ": " + listed.alarm().headline(),
                            acknowledgement.comment());
        });
        return get(actor, tenant, id);
    }
}
