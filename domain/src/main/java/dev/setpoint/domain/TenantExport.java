package dev.setpoint.domain;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.alarm.AlarmQuery;
import dev.setpoint.domain.audit.AuditQuery;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.export.Exports;
import dev.setpoint.domain.reading.TimeRange;
import dev.setpoint.domain.rollout.RolloutProgress;
import dev.setpoint.domain.rollout.RolloutState;
import dev.setpoint.domain.rollout.TargetQuery;
import dev.setpoint.domain.table.Archive;
import dev.setpoint.domain.table.Cell;
import dev.setpoint.domain.table.Table;
import dev.setpoint.domain.tenant.Tenant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Gathers all that a tenant has, for it to take away. It goes through the use cases, none of which gives out a secret. */
public final class TenantExport {
    private static final DeviceFilter EVERY_DEVICE = DeviceFilter.of(new Criterion.EvenIfRetired());

    private final Basics basics;

    TenantExport(Basics basics) {
        this.basics = basics;
    }

    public Archive of(UseCases useCases, Actor actor, TenantId id) {
        basics.access().requirePlatform(actor, id);
        basics.transactions().run(() -> basics.audit().recordForPlatform(actor, id, "tenant.export", "", ""));
        Exports exports = useCases.exports();
        List<Table> tables = new ArrayList<>(List.of(
                setUp(useCases, actor, id),
                exports.devices(actor, id, EVERY_DEVICE),
                exports.settings(actor, id, EVERY_DEVICE),
                exports.readings(actor, id, EVERY_DEVICE, TimeRange.ALWAYS),
                exports.summaries(actor, id, EVERY_DEVICE),
                exports.frames(actor, id, EVERY_DEVICE),
                exports.commands(actor, id, EVERY_DEVICE),
                exports.alarms(actor, id, AlarmQuery.ALL),
                useCases.audit().export(actor, id, AuditQuery.ALL)));
        Table.Source<RolloutProgress> rollouts =
                Table.paged(window -> useCases.rollouts().list(actor, id, EnumSet.allOf(RolloutState.class), window));
        tables.add(Table.of("rollouts", rollouts)
                .column("Id", row -> Cell.text(row.rollout().id().toString()))
                .column("Name", row -> Cell.text(row.rollout().name()))
                .column("Change", row -> Cell.text(row.rollout().inWords(useCases.drivers())))
                .column("By", row -> Cell.text(row.rollout().createdBy()))
                .column("Created", row -> Cell.time(row.rollout().createdAt()))
                .column("State", row -> Cell.text(row.rollout().state().label()))
                .column("Devices", row -> Cell.number(row.devices()))
                .build());
        rollouts.forEach(row ->
                tables.add(useCases.rollouts().result(actor, id, row.rollout().id(), TargetQuery.ALL)));
        return new Archive(
                "setpoint-" + id,
                tables,
                Map.of("profiles.yaml", useCases.profileFiles().export(actor, id)));
    }

    /** The short lists, in the words that the audit log has for them. */
    private static Table setUp(UseCases useCases, Actor actor, TenantId id) {
        record Item(String kind, String name, String description) {}
        Tenant tenant = useCases.tenants().get(actor, id);
        List<Item> items = new ArrayList<>(List.of(
                new Item("Tenant", id.value(), tenant.inWords()),
                new Item(
                        "Preferences",
                        id.value(),
                        useCases.tenants().preferences(actor, id).inWords()),
                new Item("Quotas", id.value(), tenant.quotas().inWords())));
        useCases.members()
                .list(actor, id)
                .forEach(member -> items.add(new Item("Member", member.username(), Codes.of(member.role()))));
        useCases.tokens().list(actor, id).forEach(token -> items.add(new Item("Token", token.name(), token.inWords())));
        useCases.connections()
                .list(actor, id)
                .forEach(row -> items.add(new Item(
                        "Connection", row.connection().name(), row.connection().inWords())));
        useCases.policies()
                .list(actor, id)
                .forEach(row -> items.add(new Item(
                        "Alarm policy",
                        row.policy().rule().name(),
                        row.policy().rule().inFull(row.appliesTo()))));
        useCases.schedules()
                .list(actor, id)
                .forEach(row -> items.add(new Item(
                        "Schedule",
                        row.schedule().routine().name(),
                        row.schedule().routine().inWords(useCases.drivers()) + ", for " + row.appliesTo())));
        Map<UUID, String> destinations = new HashMap<>();
        useCases.notifications().destinations().list(actor, id).forEach(row -> {
            destinations.put(row.destination().id(), row.destination().name());
            items.add(new Item(
                    "Destination", row.destination().name(), row.destination().inWords()));
        });
        useCases.notifications()
                .routes()
                .list(actor, id)
                .forEach(route -> items.add(
                        new Item("Route", route.form().name(), route.form().inWords(destinations))));
        useCases.reporting()
                .schedules()
                .list(actor, id)
                .forEach(row -> items.add(new Item(
                        "Mailed report",
                        row.schedule().mailing().scope().title(),
                        row.schedule().mailing().inFull() + ", for " + row.appliesTo())));
        return Table.<Item>of("set-up", items::forEach)
                .column("Kind", item -> Cell.text(item.kind()))
                .column("Name", item -> Cell.text(item.name()))
                .column("Description", item -> Cell.text(item.description()))
                .build();
    }
}
