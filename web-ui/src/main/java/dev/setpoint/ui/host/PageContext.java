package dev.setpoint.ui.host;

import com.vaadin.flow.di.LookupInitializer;
import com.vaadin.flow.server.InitParameters;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.startup.ErrorNavigationTargetInitializer;
import com.vaadin.flow.server.startup.LookupServletContainerInitializer;
import com.vaadin.flow.server.startup.RouteRegistryInitializer;
import com.vaadin.flow.server.startup.ServletContextListeners;
import com.vaadin.flow.server.startup.VaadinAppShellInitializer;
import dev.setpoint.domain.access.Actor;
import dev.setpoint.ui.frame.Installation;
import jakarta.servlet.DispatcherType;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.ee10.servlet.ServletHolder;
import org.eclipse.jetty.ee10.servlet.SessionHandler;
import org.eclipse.jetty.http.HttpCookie;
import org.eclipse.jetty.server.Handler;

/** Sets Vaadin up by naming its parts, since nothing scans the class path. */
public final class PageContext {
    public static final String SESSION_HEADER = "X-Setpoint-Session";

    /** Stops an open page, which then reloads once. On a "Vaadin-Refresh" line it would go on asking, and interrupt its own leaving. */
    public static final String SESSION_ENDED = VaadinService.createSessionExpiredJSON(false);

    /** An open page polls, so this only clears up after closed ones. */
    private static final Duration IDLE_LIMIT = Duration.ofMinutes(30);

    private PageContext() {}

    public static Handler create(Installation installation, Function<String, Optional<Actor>> sessions) {
        var context = new ServletContextHandler("/", ServletContextHandler.SESSIONS);
        context.setClassLoader(PageContext.class.getClassLoader());
        context.setInitParameter(InitParameters.SERVLET_PARAMETER_PRODUCTION_MODE, "true");
        configure(context.getSessionHandler(), installation);

        context.addServletContainerInitializer(new LookupServletContainerInitializer(), LookupInitializer.class);
        context.addServletContainerInitializer(new RouteRegistryInitializer(), Routes.class.getClasses());
        context.addServletContainerInitializer(new ErrorNavigationTargetInitializer(), ErrorViews.all());
        context.addServletContainerInitializer(new VaadinAppShellInitializer(), AppShell.class);
        context.addEventListener(new ServletContextListeners());

        context.addFilter(new SessionFilter(sessions), "/*", EnumSet.of(DispatcherType.REQUEST));
        context.addFilter(new JsonDepthFilter(), "/*", EnumSet.of(DispatcherType.REQUEST));
        var servlet = new ServletHolder(new PageServlet(installation));
        servlet.setInitOrder(1);
        context.addServlet(servlet, "/*");
        return context;
    }

    private static void configure(SessionHandler sessions, Installation installation) {
        boolean https = "https".equalsIgnoreCase(installation.publicUrl().getScheme());
        sessions.setSessionCookie(https ? "__Host-setpoint_pages" : "setpoint_pages");
        sessions.setHttpOnly(true);
        sessions.setSameSite(HttpCookie.SameSite.LAX);
        sessions.setUsingUriParameters(false);
        sessions.setMaxInactiveInterval((int) IDLE_LIMIT.toSeconds());
        sessions.getSessionCookieConfig().setSecure(https);
    }
}
