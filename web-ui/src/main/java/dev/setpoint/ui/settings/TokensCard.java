package dev.setpoint.ui.settings;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.callout;
import static dev.setpoint.ui.kit.Parts.card;
import static dev.setpoint.ui.kit.Parts.cardHeader;
import static dev.setpoint.ui.kit.Parts.cardNote;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.account.ApiToken;
import dev.setpoint.domain.account.Tokens;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.CopyField;
import dev.setpoint.ui.kit.Dialogs;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.FormDialog;
import dev.setpoint.ui.kit.Table;
import dev.setpoint.ui.kit.Tone;
import dev.setpoint.ui.wording.Labels;
import java.time.Instant;
import java.util.List;

/** The programs that may call the API for a tenant. */
record TokensCard(Visit visit, Runnable changed) {
    Component draw() {
        List<ApiToken> all = visit.useCases().tokens().list(visit.actor(), visit.tenantId());
        return card(
                cardHeader("API tokens", Buttons.plain("Create a token", this::create)),
                all.isEmpty()
                        ? cardNote("None. A token lets a script or another system use the HTTP API.")
                        : new Table<ApiToken>()
                                .text("Name", ApiToken::name)
                                .text("Role", token -> Labels.role(token.role()))
                                .text("Created", token -> visit.times().at(token.createdAt()))
                                .text("Last used", this::lastUse)
                                .column("Expires", token -> Expiry.of(token.expiresAt(), visit.times()))
                                .column(
                                        "",
                                        token -> box(
                                                "actions",
                                                Buttons.about(
                                                        token.id(), Buttons.danger("Revoke", () -> revoke(token)))))
                                .of(all));
    }

    private String lastUse(ApiToken token) {
        Instant at = token.lastUsedAt();
        return at == null ? "Never" : visit.times().relative(at);
    }

    private void create() {
        FormDialog dialog = new FormDialog("Create an API token");
        TextField name =
                dialog.field("name", Fields.text("Name", "", "What will use it; the audit log shows this name"));
        Select<Role> role = dialog.field("role", Roles.choice(Role.VIEWER));
        Select<Expiry> expiry =
                dialog.field("expiresAt", Fields.choice("Expires", List.of(Expiry.values()), Expiry::label));
        expiry.setValue(Expiry.YEAR);
        dialog.open("Create token", () -> {
            Tokens.Issued issued = visit.useCases()
                    .tokens()
                    .create(
                            visit.actor(),
                            visit.tenantId(),
                            name.getValue(),
                            role.getValue(),
                            expiry.getValue().after(visit.times().now()));
            String devices = visit.installation().publicAddress("/api/v1/tenants/" + visit.tenantId() + "/devices");
            Dialogs.showOnce(
                    "Copy the token",
                    box(
                            "stack",
                            callout(
                                    Tone.CAUTION,
                                    "It is shown only now. If you lose it, revoke it and create another."),
                            new CopyField("Token", issued.secret().value()),
                            new CopyField("First request", "curl -H \"Authorization: Bearer $TOKEN\" " + devices)));
            changed.run();
        });
    }

    private void revoke(ApiToken token) {
        FormDialog.confirm(
                "Revoke " + token.name() + "?", "Whatever uses it is refused from now on.", "Revoke token", () -> {
                    visit.useCases().tokens().revoke(visit.actor(), visit.tenantId(), token.id());
                    changed.run();
                });
    }
}
