package dev.setpoint.ui.notification;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.card;
import static dev.setpoint.ui.kit.Parts.cardHeader;
import static dev.setpoint.ui.kit.Parts.cardNote;
import static dev.setpoint.ui.kit.Parts.muted;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.text;
import static dev.setpoint.ui.kit.Parts.twoLines;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import com.vaadin.flow.component.Component;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.escalation.AlarmRoute;
import dev.setpoint.domain.forward.Forwarded;
import dev.setpoint.domain.notice.Delivery;
import dev.setpoint.domain.notice.Destination;
import dev.setpoint.domain.notice.Manners;
import dev.setpoint.domain.notification.Destinations;
import dev.setpoint.domain.timing.WeeklySpan;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.FormDialog;
import dev.setpoint.ui.kit.Label;
import dev.setpoint.ui.kit.Notices;
import dev.setpoint.ui.kit.Table;
import dev.setpoint.ui.kit.Tone;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;

/** The places that get alarms, and those that get readings. */
record DestinationCards(Visit visit, List<Destinations.Summary> all, List<AlarmRoute> routes, Runnable changed) {
    Component forAlarms() {
        return draw(
                false,
                "Destinations",
                "Add a destination",
                "None yet. Add the mailboxes, chat channels and webhooks that should hear of alarms.",
                "Quiet hours",
                this::quietHours);
    }

    Component forReadings() {
        return draw(
                true,
                "Forwarding",
                "Forward readings",
                "Nothing is forwarded. Readings can also go to Datacake, or to any URL.",
                "Devices",
                this::devices);
    }

    private Component draw(
            boolean readings,
            String title,
            String addLabel,
            String ifNone,
            String heading,
            Function<Destination, Component> cell) {
        List<Destinations.Summary> rows = all.stream()
                .filter(row -> row.destination().kind().takesReadings() == readings)
                .toList();
        Component card = card(
                cardHeader(
                        title,
                        visit.may(Role.ADMIN)
                                ? Buttons.plain(
                                        addLabel, () -> DestinationDialog.add(visit, readings, addLabel, changed))
                                : nothing()),
                rows.isEmpty()
                        ? cardNote(ifNone)
                        : new Table<Destinations.Summary>()
                                .column(
                                        "Name",
                                        row -> twoLines(
                                                text("strong", row.destination().name()),
                                                row.destination().kind().label() + " · "
                                                        + row.destination().addressInWords()))
                                .column(heading, row -> cell.apply(row.destination()))
                                .column("State", this::state)
                                .column("", this::actions)
                                .of(rows));
        card.addClassName("destinations");
        return card;
    }

    private Component quietHours(Destination destination) {
        Manners manners = destination.manners();
        if (manners.quietHours().isEmpty()) {
            return muted("None");
        }
        return twoLines(
                text(manners.quietHours().stream().map(WeeklySpan::inWords).collect(joining("; "))),
                DestinationDialog.exception(Optional.ofNullable(manners.quietExceptFrom())));
    }

    private Component devices(Destination destination) {
        Map<UUID, String> connections = destination.devices().connection() == null
                ? Map.of()
                : visit.connections().stream().collect(toMap(Connection::id, Connection::name));
        return twoLines(
                text(destination.devices().inWords(connections)),
                destination.kind() == Destination.Kind.DATACAKE
                        ? "If they have the tag " + Forwarded.DATACAKE_TAG
                        : "");
    }

    private Component state(Destinations.Summary row) {
        Destination destination = row.destination();
        Delivery last = row.last();
        if (!destination.enabled()) {
            return new Label("Off", Tone.NEUTRAL).badge();
        }
        if (!row.trouble().isEmpty()) {
            boolean partly = last != null && last.progress().status() == Delivery.Status.DELIVERED;
            return twoLines(
                    (partly ? new Label("Partly working", Tone.CAUTION) : new Label("Failing", Tone.BAD)).badge(),
                    row.trouble());
        }
        if (!destination.kind().takesReadings()
                && routes.stream().noneMatch(route -> route.leadsTo(destination.id()))) {
            return twoLines(new Label("Unused", Tone.CAUTION).badge(), "No route leads here");
        }
        if (last == null) {
            return new Label("Not tried yet", Tone.UNSURE).badge();
        }
        return last.progress().status().isFinal()
                ? twoLines(
                        new Label("Working", Tone.GOOD).badge(),
                        "Last delivery "
                                + visit.times().relative(last.progress().at()))
                : new Label("Sending", Tone.BUSY).badge();
    }

    private Component actions(Destinations.Summary row) {
        Destination destination = row.destination();
        return box(
                "actions",
                visit.may(Role.OPERATOR)
                        ? Buttons.about(destination.id(), Buttons.quiet("Send test", () -> test(destination.id())))
                        : nothing(),
                visit.may(Role.ADMIN)
                        ? Buttons.about(
                                destination.id(),
                                Buttons.quiet("Edit", () -> DestinationDialog.edit(visit, destination.id(), changed)))
                        : nothing(),
                visit.may(Role.ADMIN)
                        ? Buttons.about(destination, Buttons.danger("Remove", () -> remove(destination)))
                        : nothing());
    }

    private void test(UUID id) {
        Delivery test = visit.useCases().notifications().probes().send(visit.actor(), visit.tenantId(), id);
        if (test.progress().detail().isEmpty()) {
            Notices.done("The test was delivered to " + test.addressee() + ".");
        } else {
            Notices.refused(test.progress().detail());
        }
        changed.run();
    }

    private void remove(Destination destination) {
        FormDialog.confirm(
                "Remove " + destination.name() + "?",
                "What still waits for it is dropped. Its lines in the log stay.",
                "Remove destination",
                () -> {
                    visit.useCases()
                            .notifications()
                            .destinations()
                            .remove(visit.actor(), visit.tenantId(), destination.id());
                    changed.run();
                });
    }
}
