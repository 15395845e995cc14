package dev.setpoint.ui.notification;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.callout;
import static dev.setpoint.ui.kit.Parts.card;
import static dev.setpoint.ui.kit.Parts.cardHeader;
import static dev.setpoint.ui.kit.Parts.chips;
import static dev.setpoint.ui.kit.Parts.muted;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.text;
import static dev.setpoint.ui.kit.Parts.twoLines;
import static java.util.stream.Collectors.joining;

import com.vaadin.flow.component.Component;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.escalation.AlarmRoute;
import dev.setpoint.domain.escalation.AlarmRoutes;
import dev.setpoint.domain.notice.Destination;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.FormDialog;
import dev.setpoint.ui.kit.Table;
import dev.setpoint.ui.kit.Tone;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** Which alarms go where, and who is next when nobody acknowledges. */
record RoutesCard(Visit visit, List<AlarmRoute> routes, List<Destination> destinations, Runnable changed) {
    Component draw() {
        boolean mayAdd = visit.may(Role.OPERATOR) && !destinations.isEmpty();
        Map<UUID, String> policies = useCase().policyNames(visit.actor(), visit.tenantId());
        Component card = card(
                cardHeader(
                        "Routes",
                        mayAdd ? Buttons.plain("Add a route", () -> RouteDialog.add(visit, changed)) : nothing()),
                routes.isEmpty()
                        ? box(
                                "card-body",
                                callout(
                                        Tone.CAUTION,
                                        "Nobody is told of alarms. "
                                                + (destinations.isEmpty()
                                                        ? "Add a destination, and then a route to it."
                                                        : "Add a route to a destination.")))
                        : new Table<AlarmRoute>()
                                .column(
                                        "Name",
                                        route -> text("strong", route.form().name()))
                                .column(
                                        "Alarms",
                                        route -> twoLines(
                                                text(RouteDialog.from(
                                                        route.form().minSeverity())),
                                                route.form().policies().isEmpty()
                                                        ? "Of any policy"
                                                        : route.form().policies().stream()
                                                                .map(id -> RouteDialog.nameOf(id, policies))
                                                                .sorted()
                                                                .collect(joining(", "))))
                                .column(
                                        "Steps, until acknowledged",
                                        route -> box(
                                                "route-steps",
                                                route.form().steps().stream()
                                                        .flatMap(this::cells)
                                                        .toList()))
                                .column("", this::actions)
                                .of(routes));
        card.addClassName("destinations");
        return card;
    }

    private Stream<Component> cells(AlarmRoute.Step step) {
        return Stream.of(
                muted(step.after().isZero() ? "At once" : "After " + Words.duration(step.after())),
                chips(destinations.stream()
                        .filter(destination -> step.destinations().contains(destination.id()))
                        .map(destination -> destination.name() + (destination.enabled() ? "" : " (off)"))
                        .toList()));
    }

    private Component actions(AlarmRoute route) {
        return visit.may(Role.OPERATOR)
                ? box(
                        "actions",
                        Buttons.about(
                                route.id(), Buttons.quiet("Edit", () -> RouteDialog.edit(visit, route.id(), changed))),
                        Buttons.about(route, Buttons.danger("Remove", () -> remove(route))))
                : nothing();
    }

    private void remove(AlarmRoute route) {
        FormDialog.confirm(
                "Remove " + route.form().name() + "?",
                "Its steps and reminders stop, also for alarms that are open.",
                "Remove route",
                () -> {
                    useCase().remove(visit.actor(), visit.tenantId(), route.id());
                    changed.run();
                });
    }

    private AlarmRoutes useCase() {
        return visit.useCases().notifications().routes();
    }
}
