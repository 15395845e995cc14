package dev.setpoint.ui.connection;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.fact;
import static dev.setpoint.ui.kit.Parts.mono;
import static dev.setpoint.ui.kit.Parts.note;
import static dev.setpoint.ui.kit.Parts.nothing;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.connection.ConnectionHealth;
import dev.setpoint.domain.network.Broker;
import dev.setpoint.domain.network.ServerKind;
import dev.setpoint.domain.setup.Connections;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.CopyField;
import dev.setpoint.ui.kit.Label;
import dev.setpoint.ui.kit.Tone;
import java.time.Duration;

/** One connection: how it is doing, and what can be done with it. */
record ConnectionCard(Visit visit, Connections.Summary summary) {
    /** Six uplinks at the factory's interval. */
    private static final Duration QUIET_AFTER = Duration.ofHours(2);

    Component render() {
        Connection connection = summary.connection();
        Broker broker = connection.broker();
        return parts().card(
                        health(),
                        setUpActions(),
                        confirmation(),
                        facts(),
                        broker == null
                                ? fact(
                                        "Webhook address",
                                        mono(connection
                                                .webhookUrl(visit.installation().publicUrl())
                                                .toString()))
                                : fact("MQTT", mono(broker.url() + " " + broker.topic())),
                        lastError(),
                        connection.kind() == ServerKind.HELIUM
                                ? note(
                                        "The Console reports no delivery, so a setting counts only once the device itself shows it.")
                                : nothing(),
                        visit.may(Role.OPERATOR) ? deviceActions() : nothing());
    }

    private ConnectionParts parts() {
        return new ConnectionParts(visit, summary);
    }

    private Component facts() {
        Connection connection = summary.connection();
        Integer limit = connection.dailyDownlinkLimit();

        Div facts = box(
                "facts", fact(connection.kind().label(), connection.baseUrl().toString()));
        if (!connection.applicationId().isEmpty()) {
            facts.add(fact(ServerWords.of(connection.kind()).application(), connection.applicationId()));
        }
        facts.add(parts().traffic());
        facts.add(
                fact("Sent today", Words.count(summary.downlinksToday(), "downlink")),
                fact("Downlink allowance", limit == null ? "no limit" : limit + " per device a day"));
        return facts;
    }

    private Component confirmation() {
        String token = summary.health().confirmationToken();
        return token == null
                ? nothing()
                : box(
                        "stack",
                        note(
                                "AWS asks to have this address confirmed. Paste the token in its console, under Message routing, Destinations."),
                        new CopyField("Confirmation token", token));
    }

    private Component lastError() {
        ConnectionHealth.Incident error = summary.health().lastError();
        return error == null ? nothing() : fact("Last error, " + visit.times().relative(error.at()), error.text());
    }

    private Component setUpActions() {
        Connection connection = summary.connection();
        ConnectionDialog dialog = new ConnectionDialog(visit);
        return box(
                "actions",
                parts().removal(),
                connection.broker() == null
                        ? button("Set up webhook", () -> dialog.renewWebhook(connection))
                        : nothing(),
                button("Test", () -> dialog.test(connection)),
                button("Edit", () -> dialog.edit(connection)));
    }

    private Component deviceActions() {
        var dialogs = new OnboardingDialogs(visit, summary.connection());
        return box(
                "actions",
                button("Import devices", dialogs::importDevices),
                visit.may(Role.ADMIN)
                                && ServerWords.of(summary.connection().kind()).isManaged()
                        ? button("Register a new device", dialogs::register)
                        : nothing());
    }

    private Component button(String text, Runnable action) {
        return Buttons.about(summary.connection(), Buttons.plain(text, action));
    }

    private Label health() {
        ConnectionHealth health = summary.health();
        boolean byWebhook = summary.connection().broker() == null;
        if (health.trouble() != null) {
            return new Label("Cannot send", Tone.BAD, health.trouble());
        }
        if (health.eventTrouble() != null) {
            return new Label("Cannot receive", Tone.BAD, health.eventTrouble());
        }
        if (health.lastEventAt() == null) {
            return new Label(
                    "No events yet",
                    Tone.CAUTION,
                    byWebhook
                            ? "Nothing has come from its webhook. Once that is set up, the next uplink shows here."
                            : "Nothing has come from its broker. The next uplink shows here.");
        }
        return health.lastEventAt().plus(QUIET_AFTER).isBefore(visit.times().now())
                ? new Label("Quiet", Tone.CAUTION, "Events have stopped. Test the connection, and check the gateways.")
                : new Label("Receiving", Tone.GOOD);
    }
}
