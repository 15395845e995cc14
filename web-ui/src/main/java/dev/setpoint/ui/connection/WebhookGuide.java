package dev.setpoint.ui.connection;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.callout;
import static dev.setpoint.ui.kit.Parts.chips;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.tag;
import static dev.setpoint.ui.kit.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.fleet.Connections;
import dev.setpoint.ui.frame.Installation;
import dev.setpoint.ui.kit.CopyField;
import dev.setpoint.ui.kit.Dialogs;
import dev.setpoint.ui.kit.Tone;
import java.net.URI;
import java.util.List;
import java.util.Set;

/** Shows a webhook's secret, this once, with what to do with it in The Things Stack's console. */
record WebhookGuide(Installation installation) {
    private static final Set<String> LOOPBACK = Set.of("localhost", "127.0.0.1", "[::1]");
    private static final List<String> EVENTS = List.of(
            "Uplink message",
            "Join accept",
            "Downlink ack",
            "Downlink nack",
            "Downlink sent",
            "Downlink failed",
            "Downlink queued");

    void show(Connections.Issued issued) {
        Connection connection = issued.connection();
        HtmlContainer steps = tag(
                "ol",
                step("In the application " + connection.applicationId() + ", open Webhooks, choose Add webhook and then"
                        + " Custom webhook. Give it any ID, and keep the format JSON."),
                step(
                        "Paste this as the Base URL.",
                        new CopyField("Base URL", installation.publicAddress(connection.webhookPath()))),
                step(
                        "Under Additional headers, add one entry.",
                        new CopyField("Header name", "Authorization"),
                        new CopyField(
                                "Header value",
                                "Bearer " + issued.webhookSecret().value())),
                step("Tick these event types, leave their paths empty, and save.", chips(EVENTS)));
        steps.setClassName("steps");
        Dialogs.showOnce(
                "Set up the webhook in The Things Stack",
                box(
                        "stack",
                        callout(Tone.CAUTION, "The secret is shown only now. If you lose it, make a new one."),
                        steps,
                        reachability(connection)));
    }

    private Component reachability(Connection connection) {
        return isLocal(installation.publicUrl()) && !isLocal(connection.baseUrl())
                ? callout(
                        Tone.BAD,
                        "This address works only on the machine that Setpoint runs on. Set SETPOINT_PUBLIC_URL"
                                + " to one that the network server can reach; the path and the secret stay the same.")
                : nothing();
    }

    private static boolean isLocal(URI address) {
        return LOOPBACK.contains(address.getHost());
    }

    private static Component step(String instruction, Component... details) {
        HtmlContainer step = tag("li", text(instruction));
        step.add(details);
        return step;
    }
}
