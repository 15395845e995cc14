package dev.setpoint.ui;

import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.Actor;
import dev.setpoint.ui.frame.Installation;
import dev.setpoint.ui.host.FrontGuard;
import dev.setpoint.ui.host.PageContext;
import dev.setpoint.ui.importing.ImportPage;
import java.net.InetAddress;
import java.net.URI;
import java.time.Clock;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;

/**
 * Serves the pages on a loopback port, to the application's front and to nobody else. The front forwards page traffic
 * with the Host header kept, and sets both headers named here itself, whatever the browser sent.
 *
 * <p>What lies under {@code /static/} needs no session, so a sign-in page can use the logo.
 */
public final class PageServer implements AutoCloseable {
    public static final String FRONT_HEADER = FrontGuard.HEADER;
    public static final String SESSION_HEADER = PageContext.SESSION_HEADER;

    /** The answer to an open page whose session has ended. */
    public static final String SESSION_ENDED = PageContext.SESSION_ENDED;
    /** The last segment of the address to which a file of devices is uploaded. */
    public static final String DEVICE_FILE = ImportPage.UPLOAD_NAME;

    /**
     * What the pages need from the application.
     *
     * @param frontSecret the value of {@link #FRONT_HEADER}; a request without it is refused with 403
     * @param sessions resolves {@link #SESSION_HEADER}, on every request
     * @param clock the source of every age that a page shows
     * @param publicUrl the base of webhook addresses; with https, cookies are secure
     * @param cellularPort null if no cellular device can connect
     * @param simulatorUrl the simulator's control page; if set, every page says that the fleet is simulated
     */
    public record Settings(
            UseCases useCases,
            String frontSecret,
            Function<String, Optional<Actor>> sessions,
            Clock clock,
            URI publicUrl,
            @Nullable Integer cellularPort,
            @Nullable URI simulatorUrl) {
        public Settings {
            if (frontSecret.isBlank()) {
                throw new IllegalArgumentException("The front's secret must not be empty");
            }
        }

        @Override
        public String toString() {
            return "Settings[" + publicUrl + "]";
        }
    }

    private final Server jetty;
    private final ServerConnector connector;

    private PageServer(Settings settings) {
        QueuedThreadPool threads = new QueuedThreadPool();
        threads.setName("pages");
        // Jetty interrupts threads that outlast half of this, and an interrupt inside H2 can corrupt its file.
        threads.setStopTimeout(0);
        jetty = new Server(threads);

        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        connector = new ServerConnector(jetty, new HttpConnectionFactory(http));
        connector.setHost(InetAddress.getLoopbackAddress().getHostAddress());
        jetty.addConnector(connector);

        var installation = new Installation(
                settings.useCases(),
                settings.clock(),
                settings.publicUrl(),
                settings.cellularPort(),
                settings.simulatorUrl());
        jetty.setHandler(new FrontGuard(settings.frontSecret(), PageContext.create(installation, settings.sessions())));
    }

    public static PageServer start(Settings settings) {
        PageServer server = new PageServer(settings);
        try {
            server.jetty.start();
        } catch (Exception e) {
            server.close();
            throw new IllegalStateException("The page server did not start", e);
        }
        return server;
    }

    public int port() {
        return connector.getLocalPort();
    }

    @Override
    public void close() {
        try {
            jetty.stop();
        } catch (Exception e) {
            throw new IllegalStateException("The page server did not stop", e);
        }
    }
}
