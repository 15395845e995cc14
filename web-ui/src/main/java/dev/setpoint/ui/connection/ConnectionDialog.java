package dev.setpoint.ui.connection;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.note;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import dev.setpoint.domain.common.Edition;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.connection.Pacing;
import dev.setpoint.domain.network.ServerKind;
import dev.setpoint.domain.setup.BrokerForm;
import dev.setpoint.domain.setup.ConnectionForm;
import dev.setpoint.domain.setup.Connections;
import dev.setpoint.domain.setup.Diagnosis;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Dialogs;
import dev.setpoint.ui.kit.FormDialog;
import dev.setpoint.ui.kit.Notices;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The dialogs that create, test and change a connection. */
public record ConnectionDialog(Visit visit) {

    public void create() {
        FormDialog dialog = new FormDialog("Connect a network server");
        var fields = new ConnectionFields(
                dialog,
                new ConnectionForm(
                        "",
                        ServerKind.TTS,
                        ServerWords.of(ServerKind.TTS).usualAddress(),
                        "",
                        null,
                        null,
                        BrokerForm.USUAL,
                        Pacing.USUAL),
                true);
        offerTest(dialog, null, fields);
        dialog.open("Add connection", () -> {
            Connections.Issued issued = connections().create(visit.actor(), visit.tenantId(), fields.value());
            if (issued.connection().broker() != null) {
                Notices.done("The connection is added. Import its devices next.");
            } else {
                install(issued.connection())
                        .ifPresent(obstacle -> new WebhookGuide(visit.installation(), issued).show(obstacle));
            }
        });
    }

    void edit(Connection old) {
        FormDialog dialog = new FormDialog("Edit " + old.name());
        ConnectionForm shown = ConnectionForm.of(old);
        var fields = new ConnectionFields(dialog, shown, false);
        offerTest(dialog, old.id(), fields);
        dialog.open("Save", () -> {
            connections().update(visit.actor(), visit.tenantId(), old.id(), Edition.replacing(shown, fields.value()));
            Notices.done("The connection is saved.");
        });
    }

    void test(Connection connection) {
        Dialogs.show(
                "Test of " + connection.name(),
                Findings.of(diagnosis()
                        .test(
                                visit.actor(),
                                visit.tenantId(),
                                connection.id(),
                                visit.installation().publicUrl())));
    }

    void renewWebhook(Connection connection) {
        FormDialog dialog = new FormDialog("Set up the webhook again?");
        Checkbox grace = new Checkbox("Accept the present secret for another day", true);
        grace.setHelperText("Untick this if the secret has leaked");
        dialog.add(
                note(
                        "It gets a new secret. Where Setpoint cannot update the webhook itself, you must paste that into the network server; once the present one has stopped working, events are refused, and lost, until you do."),
                grace);
        dialog.open(
                "Set up webhook",
                () -> install(connection)
                        .ifPresent(obstacle -> new WebhookGuide(
                                        visit.installation(),
                                        connections()
                                                .renewWebhookSecret(
                                                        visit.actor(),
                                                        visit.tenantId(),
                                                        connection.id(),
                                                        grace.getValue() ? Duration.ofDays(1) : Duration.ZERO))
                                .show(obstacle)));
    }

    void remove(Connection connection) {
        FormDialog.confirm(
                "Remove " + connection.name() + "?",
                connection.kind().isDialIn()
                        ? "It has no devices, so nothing else changes."
                        : "Its events are no longer taken, and the devices discovered on it are forgotten. Delete its webhook on the network server too.",
                "Remove connection",
                () -> connections().remove(visit.actor(), visit.tenantId(), connection.id()));
    }

    /** Returns why the webhook must be set up by hand, if so. */
    private Optional<String> install(Connection connection) {
        try {
            Optional<String> obstacle = diagnosis()
                    .installWebhook(
                            visit.actor(),
                            visit.tenantId(),
                            connection.id(),
                            visit.installation().publicUrl());
            if (obstacle.isEmpty()) {
                Notices.done(
                        "Setpoint created its webhook in " + connection.kind().label() + ".");
            }
            return obstacle;
        } catch (Problem problem) {
            if (problem.kind() != Problem.Kind.UPSTREAM) {
                throw problem;
            }
            return Optional.of(problem.explanation());
        }
    }

    private void offerTest(FormDialog dialog, @Nullable UUID id, ConnectionFields fields) {
        Div result = box("test-result");
        dialog.add(result);
        dialog.sideAction("Test", () -> {
            result.removeAll();
            Component findings = Findings.of(diagnosis().test(visit.actor(), visit.tenantId(), id, fields.value()));
            result.add(findings);
            findings.scrollIntoView();
        });
    }

    private Connections connections() {
        return visit.useCases().connections();
    }

    private Diagnosis diagnosis() {
        return visit.useCases().diagnosis();
    }
}
