package dev.setpoint.ui.settings;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.card;
import static dev.setpoint.ui.kit.Parts.nothing;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.account.Invitation;
import dev.setpoint.domain.account.Invitations;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.FormDialog;
import dev.setpoint.ui.kit.Table;
import dev.setpoint.ui.wording.Labels;
import java.util.List;

/** The people who have been invited, and have not joined yet. */
record InvitationsCard(Visit visit, Runnable changed) {
    Component draw() {
        List<Invitation> all = invitations().list(visit.actor(), visit.tenantId());
        return all.isEmpty()
                ? nothing()
                : card(
                        "Invitations",
                        new Table<Invitation>()
                                .text("User name", Invitation::username)
                                .text("Role", invitation -> Labels.role(invitation.role()))
                                .text("Invited by", Invitation::invitedBy)
                                .column("Expires", invitation -> Expiry.of(invitation.expiresAt(), visit.times()))
                                .column("", this::actions)
                                .of(all));
    }

    void askWhom() {
        FormDialog dialog = new FormDialog("Invite someone");
        TextField name = dialog.field(
                "username", Fields.text("User name", "", "An email address will do. They choose their own password."));
        Select<Role> role = dialog.field("role", Roles.choice(Role.VIEWER));
        dialog.open("Create link", () -> invite(name.getValue(), role.getValue()));
    }

    private Component actions(Invitation invitation) {
        return box(
                "actions",
                Buttons.about(
                        invitation, Buttons.quiet("New link", () -> invite(invitation.username(), invitation.role()))),
                Buttons.about(invitation, Buttons.danger("Withdraw", () -> {
                    invitations().withdraw(visit.actor(), visit.tenantId(), invitation.username());
                    changed.run();
                })));
    }

    private void invite(String username, Role role) {
        LinkDialog.show(visit, invitations().invite(visit.actor(), visit.tenantId(), username, role));
        changed.run();
    }

    private Invitations invitations() {
        return visit.useCases().invitations();
    }
}
