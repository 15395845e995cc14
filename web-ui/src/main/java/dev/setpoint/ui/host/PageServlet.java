package dev.setpoint.ui.host;

import com.vaadin.flow.di.Instantiator;
import com.vaadin.flow.function.DeploymentConfiguration;
import com.vaadin.flow.server.ErrorEvent;
import com.vaadin.flow.server.ServiceException;
import com.vaadin.flow.server.StaticFileHandler;
import com.vaadin.flow.server.StaticFileServer;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.VaadinServlet;
import com.vaadin.flow.server.VaadinServletService;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.ui.frame.Installation;
import dev.setpoint.ui.kit.Notices;
import java.net.URL;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Vaadin's servlet, with our views, assets and way of reporting errors. */
final class PageServlet extends VaadinServlet {
    private static final long serialVersionUID = 1L;
    private static final Logger LOG = LoggerFactory.getLogger(PageServlet.class);

    private final transient Installation installation;

    PageServlet(Installation installation) {
        this.installation = installation;
    }

    @Override
    protected VaadinServletService createServletService(DeploymentConfiguration configuration) throws ServiceException {
        var service = new VaadinServletService(this, configuration) {
            @Override
            public @Nullable URL getStaticResource(String path) {
                return Assets.find(path).orElse(null);
            }

            @Override
            protected Instantiator createInstantiator() {
                return new ViewInstantiator(this, installation);
            }
        };
        service.addSessionInitListener(event -> {
            event.getSession().setLocale(Locale.UK);
            event.getSession().setErrorHandler(PageServlet::report);
        });
        service.init();
        return service;
    }

    @Override
    protected StaticFileHandler createStaticFileHandler(VaadinService service) {
        return new StaticFileServer(service) {
            /** Our assets keep their names from release to release, so browsers must ask whether they changed. */
            @Override
            protected int getCacheTime(String path) {
                return path.startsWith("/static/") ? 0 : super.getCacheTime(path);
            }
        };
    }

    /** Whatever a click throws ends up here, so a refusal needs no handling where there is no form to mark. */
    private static void report(ErrorEvent event) {
        for (Throwable cause = event.getThrowable(); cause != null; cause = cause.getCause()) {
            if (cause instanceof Problem problem) {
                Notices.refused(problem.explanation());
                return;
            }
        }
        LOG.error("A page failed", event.getThrowable());
        Notices.refused(ErrorViews.OUR_FAULT);
    }
}
