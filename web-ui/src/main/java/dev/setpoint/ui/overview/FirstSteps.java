package dev.setpoint.ui.overview;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.muted;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.tag;
import static dev.setpoint.ui.kit.Parts.twoLines;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.html.H3;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.common.Words;
import dev.setpoint.ui.connection.ConnectionDialog;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.Label;
import dev.setpoint.ui.kit.Parts;
import dev.setpoint.ui.kit.Tone;

/** What to do in a tenant that has no devices. */
record FirstSteps(Visit visit) {
    Component card(boolean connected, long discovered) {
        HtmlContainer steps = tag(
                "ol",
                step(
                        "Connect your network server",
                        "Setpoint hears your sensors, and sends them commands, through your network server: The Things Stack, ChirpStack, AWS or Helium.",
                        connected ? new Label("Done", Tone.GOOD).badge() : connect()),
                step(
                        "Adopt your devices",
                        "Each sensor is discovered at its next uplink. You can also add one by its DevEUI.",
                        connected ? adopt(discovered) : nothing()),
                step(
                        "Configure them",
                        "Select devices in the list and choose Configure. You see what would change before anything is sent.",
                        nothing()));
        steps.setClassName("steps");
        return Parts.card("Three steps to a managed fleet", box("card-body", steps));
    }

    private Component connect() {
        return visit.may(Role.ADMIN)
                ? Buttons.primary("Add a connection", () -> new ConnectionDialog(visit).create())
                : muted("Ask an admin of this tenant to add a connection.");
    }

    private Component adopt(long discovered) {
        return discovered == 0
                ? link(visit.links().connections(), "None heard yet: check the connection")
                : link(visit.links().discovered(), "See " + Words.count(discovered, "discovered device"));
    }

    private static Component step(String title, String explanation, Component action) {
        return tag("li", twoLines(new H3(title), explanation), box("actions", action));
    }
}
