package dev.setpoint.ui.connection;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.callout;
import static dev.setpoint.ui.kit.Parts.chips;
import static dev.setpoint.ui.kit.Parts.note;
import static dev.setpoint.ui.kit.Parts.tag;
import static dev.setpoint.ui.kit.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import dev.setpoint.domain.network.NetworkServers;
import dev.setpoint.domain.setup.Connections;
import dev.setpoint.ui.frame.Installation;
import dev.setpoint.ui.kit.CopyField;
import dev.setpoint.ui.kit.Dialogs;
import dev.setpoint.ui.kit.Tone;
import java.util.List;

/** Shows a webhook's secret, this once, with what to do with it in the network server's console. */
record WebhookGuide(Installation installation, Connections.Issued issued) {
    private static final List<String> TTS_EVENTS = List.of(
            "Uplink message",
            "Join accept",
            "Downlink ack",
            "Downlink nack",
            "Downlink sent",
            "Downlink failed",
            "Downlink queued");

    /** Leads with why Setpoint did not set it up itself. */
    void show(String obstacle) {
        HtmlContainer steps = tag("ol", steps().toArray(Component[]::new));
        steps.setClassName("steps");
        Dialogs.showOnce(
                "Set up the webhook in " + issued.connection().kind().label(),
                box(
                        "stack",
                        note(obstacle),
                        callout(
                                Tone.CAUTION,
                                "The secret is shown only now. If you lose it, set the webhook up again."),
                        steps));
    }

    private List<Component> steps() {
        String application = issued.connection().applicationId();
        String url = issued.connection().webhookUrl(installation.publicUrl()).toString();
        String urlWithSecret = url + "/" + issued.webhookSecret().value();
        return switch (issued.connection().kind()) {
            case TTS ->
                List.of(
                        step(
                                "In the application " + application
                                        + ", open Webhooks, choose Add webhook and then Custom webhook. Give it any ID, and keep the format JSON."),
                        step("Paste this as the Base URL.", new CopyField("Base URL", url)),
                        header("Under Additional headers, add one entry."),
                        step("Tick these event types, leave their paths empty, and save.", chips(TTS_EVENTS)));
            case CHIRPSTACK ->
                List.of(
                        step(
                                "In the application, open Integrations, and add or edit the HTTP integration. Its payload encoding must be JSON."),
                        step(
                                "Paste this as the event endpoint URL, after a comma if there is one already. It holds the secret, since all addresses there share their headers.",
                                new CopyField("Event endpoint URL", urlWithSecret)));
            case AWS ->
                List.of(
                        step("Open the rule that your devices' destination names. Its SQL must be SELECT *."),
                        step(
                                "Add an HTTPS endpoint action, with this as both the endpoint and the confirmation URL.",
                                new CopyField("HTTPS endpoint", urlWithSecret)),
                        step(
                                "AWS then sends a token, which appears on this connection's card. Paste it under Message routing, Destinations, to confirm and activate the destination."));
            case CELLULAR -> throw NetworkServers.noneForDialIn();
            case HELIUM ->
                List.of(
                        step(
                                "Add an HTTP integration with the method POST and no template, and paste this as its endpoint URL.",
                                new CopyField("Endpoint URL", url)),
                        header("Add one HTTP header."),
                        step("In Flows, link your devices to the integration."));
        };
    }

    private Component header(String instruction) {
        return step(
                instruction,
                new CopyField("Header name", "Authorization"),
                new CopyField("Header value", "Bearer " + issued.webhookSecret().value()));
    }

    private static Component step(String instruction, Component... details) {
        HtmlContainer step = tag("li", text(instruction));
        step.add(details);
        return step;
    }
}
