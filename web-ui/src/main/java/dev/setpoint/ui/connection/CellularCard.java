package dev.setpoint.ui.connection;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.callout;
import static dev.setpoint.ui.kit.Parts.card;
import static dev.setpoint.ui.kit.Parts.fact;
import static dev.setpoint.ui.kit.Parts.mono;
import static dev.setpoint.ui.kit.Parts.nothing;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.H2;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.setup.Connections;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.Label;
import dev.setpoint.ui.kit.Tone;
import java.util.Optional;

/** A cellular connection: whom it lets in, and how it is doing. */
record CellularCard(Visit visit, Connections.Summary summary) {
    Component render() {
        Connection connection = summary.connection();
        Label health = health();
        Integer port = visit.installation().cellularPort();
        return card(
                box(
                        "card-header",
                        box("title-line", new H2(connection.name()), health.badge()),
                        visit.may(Role.ADMIN) ? actions() : nothing()),
                box(
                        "card-body",
                        health.tone() == Tone.GOOD ? nothing() : callout(health.tone(), health.meaning()),
                        box(
                                "facts",
                                fact(
                                        "Source networks",
                                        mono(String.join(
                                                ", ", connection.sources().ranges()))),
                                fact("Listening on", port == null ? "nothing" : "TCP port " + port),
                                fact("Devices", ConnectionCard.devicesOf(visit, summary)),
                                fact(
                                        "Last event",
                                        Optional.ofNullable(summary.health().lastEventAt())
                                                .map(visit.times()::relative)
                                                .orElse("never")),
                                fact("Waiting", Words.count(summary.queueDepth(), "command")))));
    }

    private Component actions() {
        Connection connection = summary.connection();
        return box(
                "actions",
                summary.devices() == 0
                        ? Buttons.about(
                                connection,
                                Buttons.danger("Remove", () -> new ConnectionDialog(visit).remove(connection)))
                        : nothing(),
                Buttons.about(connection, Buttons.plain("Edit", () -> new CellularDialog(visit).open(connection))));
    }

    private Label health() {
        if (visit.installation().cellularPort() == null) {
            return new Label(
                    "Not listening",
                    Tone.BAD,
                    "No device can connect until Setpoint is started with SETPOINT_CELLULAR_PORT.");
        }
        return summary.health().lastEventAt() == null
                ? new Label(
                        "No events yet",
                        Tone.CAUTION,
                        "Add the devices by IMEI, and point them at this port. One that is not registered,"
                                + " or calls from another network, is turned away.")
                : new Label("Receiving", Tone.GOOD);
    }
}
