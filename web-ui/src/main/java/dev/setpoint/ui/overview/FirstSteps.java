package dev.setpoint.ui.overview;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.muted;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.tag;
import static dev.setpoint.ui.kit.Parts.twoLines;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.fleet.Overview;
import dev.setpoint.domain.setup.Connections;
import dev.setpoint.ui.connection.ConnectionDialog;
import dev.setpoint.ui.connection.OnboardingDialogs;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.Label;
import dev.setpoint.ui.kit.Parts;
import dev.setpoint.ui.kit.Tone;
import java.util.List;

/** What to do in a tenant in which no device has been configured yet. */
record FirstSteps(Visit visit) {
    Component card(List<Connections.Summary> connections, Overview fleet) {
        boolean connected = !connections.isEmpty();
        boolean hasDevices = fleet.devices() > 0;
        HtmlContainer steps = tag(
                "ol",
                step(
                        "Connect your network server",
                        "Setpoint hears your sensors, and sends them commands, through your network server: The Things Stack, ChirpStack, AWS or Helium. Cellular trackers get a connection of their own.",
                        connected ? done() : connect()),
                step(
                        "Add your devices",
                        "Import them from the server or from a file. Any other sensor is discovered when it next reports.",
                        hasDevices ? done() : connected ? add(connections, fleet.discovered()) : nothing()),
                step(
                        "Configure them",
                        "Select devices in the list and choose Configure. You see what would change before anything is sent.",
                        hasDevices && visit.may(Role.OPERATOR)
                                ? link(visit.links().devices(), "Choose devices to configure")
                                : nothing()));
        steps.setClassName("steps");
        return Parts.card("Three steps to a managed fleet", box("card-body", steps));
    }

    private static Component done() {
        return new Label("Done", Tone.GOOD).badge();
    }

    private Component connect() {
        return visit.may(Role.ADMIN)
                ? Buttons.primary("Add a connection", () -> new ConnectionDialog(visit).create())
                : muted("Ask an admin of this tenant to add a connection.");
    }

    private Component add(List<Connections.Summary> connections, long discovered) {
        if (!visit.may(Role.OPERATOR)) {
            return muted("Ask an operator of this tenant to add devices.");
        }
        Div ways = box("actions choices");
        connections.stream()
                .map(Connections.Summary::connection)
                .filter(connection -> !connection.kind().isDialIn())
                .forEach(connection -> ways.add(Buttons.about(
                        connection.id(),
                        Buttons.primary(
                                "Import from " + connection.name(),
                                () -> new OnboardingDialogs(visit, connection).importDevices()))));
        ways.add(
                link(visit.links().deviceImport(), "Import a file"),
                discovered == 0
                        ? nothing()
                        : link(visit.links().discovered(), "See " + Words.count(discovered, "discovered device")));
        return ways;
    }

    private static Component step(String title, String explanation, Component action) {
        return tag("li", twoLines(new H3(title), explanation), box("actions", action));
    }
}
