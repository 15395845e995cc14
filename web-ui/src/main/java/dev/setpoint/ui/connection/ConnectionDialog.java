package dev.setpoint.ui.connection;

import static java.util.Objects.requireNonNullElse;

import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.fleet.ConnectionForm;
import dev.setpoint.domain.fleet.Connections;
import dev.setpoint.domain.network.ServerKind;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.FormDialog;
import dev.setpoint.ui.kit.Notices;
import java.util.Objects;
import java.util.function.Supplier;

/** The dialogs that create and change a connection. */
public record ConnectionDialog(Visit visit) {
    private static final String COMMUNITY_SERVER = "https://eu1.cloud.thethings.network";
    private static final String LIMIT = "dailyDownlinkLimit";

    public void create() {
        FormDialog dialog = new FormDialog("Connect to The Things Stack");
        Supplier<ConnectionForm> form = fields(
                dialog,
                new ConnectionForm("", ServerKind.TTS, COMMUNITY_SERVER, "", null, null),
                "Make one under the application's API keys, with the rights to read application traffic and to write"
                        + " downlink traffic. It is stored encrypted and never shown again.");
        dialog.open(
                "Add connection",
                () -> new WebhookGuide(visit.installation())
                        .show(connections().create(visit.actor(), visit.tenantId(), form.get())));
    }

    void edit(Connection old) {
        FormDialog dialog = new FormDialog("Edit " + old.name());
        int limit = requireNonNullElse(old.dailyDownlinkLimit(), 0);
        Supplier<ConnectionForm> form = fields(
                dialog,
                new ConnectionForm(old.name(), old.kind(), old.baseUrl().toString(), old.applicationId(), null, limit),
                "Leave it empty to keep the stored key");
        dialog.open("Save", () -> {
            connections().update(visit.actor(), visit.tenantId(), old.id(), form.get());
            Notices.done("The connection is saved.");
        });
    }

    void renewSecret(Connection connection) {
        FormDialog.confirm(
                "Replace the webhook secret?",
                "The present one stops working at once. Events are refused, and lost, until you have pasted the new one"
                        + " into the network server.",
                "Replace secret",
                () -> new WebhookGuide(visit.installation())
                        .show(connections().renewWebhookSecret(visit.actor(), visit.tenantId(), connection.id())));
    }

    void remove(Connection connection) {
        FormDialog.confirm(
                "Remove " + connection.name() + "?",
                "Its webhook stops working, and the devices discovered on it are forgotten.",
                "Remove connection",
                () -> connections().remove(visit.actor(), visit.tenantId(), connection.id()));
    }

    private Connections connections() {
        return visit.useCases().connections();
    }

    private static Supplier<ConnectionForm> fields(FormDialog dialog, ConnectionForm start, String keyHelp) {
        TextField name = dialog.field("name", Fields.text("Name", start.name(), ""));
        TextField address = dialog.field(
                "baseUrl", Fields.text("Server address", start.baseUrl(), "The cluster that your devices are on"));
        TextField application = dialog.field("applicationId", Fields.text("Application ID", start.applicationId(), ""));
        PasswordField key = dialog.field("apiKey", Fields.secret("API key", keyHelp));
        TextField limit = dialog.field(
                LIMIT,
                Fields.text(
                        "Downlinks per device a day",
                        Objects.toString(start.dailyDownlinkLimit(), ""),
                        "0 for no limit. Left empty, it is the network's own: 10 on The Things Network, else none."));
        return () -> new ConnectionForm(
                name.getValue(),
                start.kind(),
                address.getValue(),
                application.getValue(),
                Fields.given(key.getValue()).map(Secret::new).orElse(null),
                Fields.given(limit.getValue())
                        .map(ConnectionDialog::wholeNumber)
                        .orElse(null));
    }

    private static int wholeNumber(String typed) {
        try {
            return Integer.parseInt(typed);
        } catch (NumberFormatException e) {
            throw Problem.invalid(LIMIT, "Give a whole number, such as 10.");
        }
    }
}
