package dev.setpoint.ui.frame;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.RouteParameters;
import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.tenant.Tenant;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Opens the page that an address names. Vaadin reuses a view for another tenant or id; a page is never reused. */
public abstract class TenantView extends Div implements BeforeEnterObserver, HasDynamicTitle, Refreshed {
    private final Installation installation;
    private final BiFunction<Visit, Address, TenantPage> opener;
    private @Nullable TenantPage page;
    private Optional<Role> drawnFor = Optional.empty();

    protected TenantView(Installation installation, BiFunction<Visit, Address, TenantPage> opener) {
        this.installation = installation;
        this.opener = opener;
        addClassName("live");
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        RouteParameters route = event.getRouteParameters();
        var address = new Address(
                route.get("id").orElse(""),
                event.getLocation().getQueryParameters().getParameters());
        try {
            TenantId id = TenantId.inAddress(route.get("tenant").orElseThrow());
            Tenant tenant = installation.useCases().tenants().get(SignedIn.actor(), id);
            TenantPage opened = opener.apply(new Visit(installation, tenant), address);
            opened.refresh();
            removeAll();
            add(opened);
            page = opened;
            drawnFor = SignedIn.actor().roleIn(id);
        } catch (Problem problem) {
            event.rerouteToError(problem, problem.explanation());
        }
    }

    @Override
    public String getPageTitle() {
        return page == null
                ? "Setpoint"
                : page.title() + " · " + page.visit.tenant().name() + " · Setpoint";
    }

    /** A page that was drawn for another role, or whose tenant is closed, is taken away, with whatever it shows and offers. */
    @Override
    public void refresh() {
        if (page == null) {
            return;
        }
        Actor actor = SignedIn.actor();
        TenantId id = page.visit.tenantId();
        Optional<Role> role = actor.roleIn(id)
                .filter(held -> installation.useCases().tenants().admits(actor, id));
        if (role.equals(drawnFor)) {
            page.refresh();
            return;
        }
        removeAll();
        page = null;
        if (role.isPresent()) {
            UI.getCurrent().getPage().reload();
        } else {
            UI.getCurrent().getPage().setLocation("/");
        }
    }
}
