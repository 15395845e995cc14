package dev.setpoint.ui.settings;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.card;
import static dev.setpoint.ui.kit.Parts.cardHeader;
import static dev.setpoint.ui.kit.Parts.cardNote;
import static dev.setpoint.ui.kit.Parts.muted;
import static dev.setpoint.ui.kit.Parts.note;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.account.Member;
import dev.setpoint.domain.account.Members;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.FormDialog;
import dev.setpoint.ui.kit.Table;
import dev.setpoint.ui.wording.Labels;
import java.util.List;

/** The people in a tenant. */
record MembersCard(Visit visit, Runnable changed) {
    Component draw() {
        List<Member> all = members().list(visit.actor(), visit.tenantId());
        return card(
                cardHeader(
                        "Members",
                        Buttons.quiet("Add a member", this::add),
                        Buttons.plain("Invite", new InvitationsCard(visit, changed)::askWhom)),
                all.isEmpty()
                        ? cardNote("No local account has a role here. Invite the people who work in this tenant.")
                        : new Table<Member>()
                                .text("User name", Member::username)
                                .text("Role", member -> Labels.role(member.role()))
                                .column("Rights", member -> muted(Roles.rights(member.role())))
                                .column("", this::actions)
                                .of(all),
                visit.actor().isLocalAccount()
                        ? nothing()
                        : cardNote(
                                "People who sign in with Keycloak are not listed. Their role comes from a group there, such as /"
                                        + visit.tenantId() + "/operator."));
    }

    private Component actions(Member member) {
        if (member.username().equals(visit.actor().name())) {
            return box("actions", text("chip", "You"));
        }
        return box(
                "actions",
                Buttons.about(member, Buttons.quiet("Change role", () -> changeRole(member))),
                Buttons.about(member, Buttons.quiet("Reset password", () -> resetPassword(member))),
                Buttons.about(member, Buttons.danger("Remove", () -> remove(member))));
    }

    private void add() {
        FormDialog dialog = new FormDialog("Add a member");
        TextField name = dialog.field("username", Fields.text("User name", "", "An email address will do"));
        PasswordField password = dialog.field(
                "password", Fields.secret("Password", "For a new account. Leave it empty to add someone who has one."));
        Select<Role> role = dialog.field("role", Roles.choice(Role.VIEWER));
        dialog.open("Add member", () -> {
            if (password.isEmpty()) {
                members().grant(visit.actor(), visit.tenantId(), name.getValue(), role.getValue());
            } else {
                members()
                        .create(
                                visit.actor(),
                                visit.tenantId(),
                                name.getValue(),
                                new Secret(password.getValue()),
                                role.getValue());
            }
            changed.run();
        });
    }

    private void changeRole(Member member) {
        FormDialog dialog = new FormDialog("Change the role of " + member.username());
        Select<Role> role = dialog.field("role", Roles.choice(member.role()));
        dialog.open("Save", () -> {
            members().grant(visit.actor(), visit.tenantId(), member.username(), role.getValue());
            changed.run();
        });
    }

    private void resetPassword(Member member) {
        FormDialog dialog = new FormDialog("Reset the password of " + member.username());
        dialog.add(note("You get a link with which they choose a new password. Until then, the old one works."));
        dialog.open(
                "Create link",
                () -> LinkDialog.show(
                        visit,
                        visit.useCases()
                                .accountPasswords()
                                .resetLink(visit.actor(), visit.tenantId(), member.username())));
    }

    private void remove(Member member) {
        FormDialog.confirm(
                "Remove " + member.username() + "?",
                "They lose access to this tenant at once. Their account, and their other tenants, stay.",
                "Remove member",
                () -> {
                    members().remove(visit.actor(), visit.tenantId(), member.username());
                    changed.run();
                });
    }

    private Members members() {
        return visit.useCases().members();
    }
}
