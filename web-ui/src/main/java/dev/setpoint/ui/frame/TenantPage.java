package dev.setpoint.ui.frame;

import com.vaadin.flow.component.html.Div;

/** One of a tenant's pages. It is made anew for each address, and refreshed for as long as it is shown. */
public abstract class TenantPage extends Div {
    protected final Visit visit;

    protected TenantPage(Visit visit) {
        this.visit = visit;
        addClassName("page");
    }

    /** Returns its name in the browser's tab and history. */
    protected abstract String title();

    /** Brings it up to date, leaving alone whatever the user is in the middle of. */
    protected abstract void refresh();
}
