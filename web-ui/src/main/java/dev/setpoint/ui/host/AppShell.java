package dev.setpoint.ui.host;

import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.server.AppShellSettings;
import java.util.List;

/** The head of the document that every page is shown in. */
public final class AppShell implements AppShellConfigurator {
    private static final long serialVersionUID = 1L;
    private static final List<String> STYLESHEETS = List.of("base", "icons", "frame", "parts", "pages", "dark");

    @Override
    public void configurePage(AppShellSettings settings) {
        settings.setPageTitle("Setpoint");
        settings.addFavIcon("icon", "/static/logo.svg", "any");
        STYLESHEETS.forEach(name -> settings.addLink("stylesheet", "/static/" + name + ".css"));
    }
}
