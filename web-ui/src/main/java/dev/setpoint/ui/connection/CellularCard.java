package dev.setpoint.ui.connection;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.fact;
import static dev.setpoint.ui.kit.Parts.mono;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.setup.Connections;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.Label;
import dev.setpoint.ui.kit.Tone;

/** A cellular connection: whom it lets in, and how it is doing. */
record CellularCard(Visit visit, Connections.Summary summary) {
    Component render() {
        Connection connection = summary.connection();
        ConnectionParts parts = new ConnectionParts(visit, summary);
        Integer port = visit.installation().cellularPort();
        Div facts = box(
                "facts",
                fact(
                        "Source networks",
                        mono(String.join(", ", connection.sources().ranges()))),
                fact("Listening on", port == null ? "nothing" : "TCP port " + port));
        facts.add(parts.traffic());
        Component edit =
                Buttons.about(connection, Buttons.plain("Edit", () -> new CellularDialog(visit).open(connection)));
        return parts.card(health(), box("actions", parts.removal(), edit), facts);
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
