package dev.setpoint.ui.connection;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.callout;
import static dev.setpoint.ui.kit.Parts.fact;
import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.nothing;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.setup.Connections;
import dev.setpoint.ui.frame.DeviceQuery;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.Label;
import dev.setpoint.ui.kit.Parts;
import dev.setpoint.ui.kit.Tone;
import java.time.Instant;
import java.util.List;

/** What the cards of both kinds of connection show alike. */
record ConnectionParts(Visit visit, Connections.Summary summary) {

    /** The set-up actions are shown only to admins. */
    Component card(Label health, Component setUpActions, Component... content) {
        Div body = box("card-body", health.tone() == Tone.GOOD ? nothing() : callout(health.tone(), health.meaning()));
        body.add(content);
        return Parts.card(
                box(
                        "card-header",
                        box("title-line", new H2(summary.connection().name()), health.badge()),
                        visit.may(Role.ADMIN) ? setUpActions : nothing()),
                body);
    }

    List<Component> traffic() {
        DeviceQuery devices = DeviceQuery.of(
                DeviceQuery.Facet.CONNECTION, summary.connection().id().toString());
        Instant lastEvent = summary.health().lastEventAt();
        return List.of(
                fact("Devices", link(visit.links().devices(devices), Words.count(summary.devices(), "device"))),
                fact("Last event", lastEvent == null ? "never" : visit.times().relative(lastEvent)),
                fact("Waiting", Words.count(summary.queueDepth(), "command")));
    }

    /** Only a connection without devices can be removed. */
    Component removal() {
        Connection connection = summary.connection();
        return summary.devices() == 0
                ? Buttons.about(
                        connection, Buttons.danger("Remove", () -> new ConnectionDialog(visit).remove(connection)))
                : nothing();
    }
}
