package dev.setpoint.ui.frame;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.note;
import static java.util.stream.Collectors.joining;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.tenant.Tenant;
import dev.setpoint.ui.kit.Buttons;
import java.util.List;

/** Leads to the user's first tenant, or says how to get one. */
public abstract class HomeView extends Div implements BeforeEnterObserver, HasDynamicTitle {
    private final Installation installation;

    protected HomeView(Installation installation) {
        this.installation = installation;
        addClassNames("page", "alone");
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        Actor actor = SignedIn.actor();
        List<Tenant> tenants = installation.useCases().tenants().open(actor);
        removeAll();
        if (!tenants.isEmpty()) {
            event.forwardTo(new Links(tenants.get(0).id()).overview().substring(1));
        } else if (actor.platform()) {
            add(
                    new H1("Welcome to Setpoint"),
                    note("Start with a tenant: one customer or organisation, with its own devices, members and time"
                            + " zone. You can add more later."),
                    box("actions", Buttons.primary("Create a tenant", () -> TenantDialog.open(installation))));
        } else if (!installation.useCases().tenants().list(actor).isEmpty()) {
            add(
                    new H1("Your tenant is suspended"),
                    note("Its data is kept. Ask whoever runs this installation to resume it, then reload this page."));
        } else {
            add(new H1("You are not in a tenant"), note(advice(actor)));
        }
    }

    @Override
    public String getPageTitle() {
        return "Setpoint";
    }

    private static String advice(Actor actor) {
        if (actor.isLocalAccount()) {
            return "Ask an admin of your tenant to add " + actor.name() + " as a member, then reload this page.";
        }
        return actor.roles().isEmpty()
                ? "Keycloak has you in no group that gives a role here. Ask its admin to add you to one such as /acme/viewer, which names a tenant and a role. Reload this page a minute later."
                : "Your groups in Keycloak name no tenant that exists here: "
                        + actor.roles().keySet().stream()
                                .sorted()
                                .map(TenantId::value)
                                .collect(joining(", ")) + ". Ask a platform admin to create it, then reload this page.";
    }
}
