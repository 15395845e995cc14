package dev.setpoint.app.server;

import static java.util.Objects.requireNonNullElse;

import dev.setpoint.app.front.Pages;
import dev.setpoint.app.keycloak.Keycloak;
import dev.setpoint.app.monitoring.Readiness;
import dev.setpoint.app.settings.Settings;
import dev.setpoint.app.settings.StartupException;
import dev.setpoint.app.webhook.IngestQueue;
import dev.setpoint.app.worker.Workers;
import dev.setpoint.domain.Core;
import dev.setpoint.domain.UseCases;
import dev.setpoint.persistence.StorageException;
import io.micronaut.context.ApplicationContext;
import io.micronaut.context.ApplicationContextBuilder;
import io.micronaut.runtime.server.EmbeddedServer;
import io.micronaut.web.router.Router;
import java.net.SocketException;
import java.nio.channels.UnresolvedAddressException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** A running Setpoint: its database, its pages and its listeners. Its workers wait to be started. */
public final class Server implements AutoCloseable {
    static final String OFFLINE = "offline";

    private final ApplicationContext context;
    private final Core core;
    private final Workers workers;
    private final CellularPort cellular;
    private final IngestQueue queue;
    private final Readiness readiness;

    private Server(ApplicationContext context) {
        this.context = context;
        this.core = context.getBean(Core.class);
        this.workers = context.getBean(Workers.class);
        this.cellular = context.getBean(CellularPort.class);
        this.queue = context.getBean(IngestQueue.class);
        this.readiness = context.getBean(Readiness.class);
    }

    /** Returns once requests are answered, or throws a {@link StartupException} for what an operator can mend. */
    public static Server start(Launch launch) {
        try {
            return listen(builder(launch).build());
        } catch (RuntimeException e) {
            throw explained(e, launch.settings());
        }
    }

    /** Opens the database for one task, with no listener, pages or workers. */
    public static void offline(Launch launch, Consumer<UseCases> task) {
        try (ApplicationContext context = builder(launch).environments(OFFLINE).build()) {
            task.accept(context.start().getBean(UseCases.class));
        } catch (RuntimeException e) {
            throw explained(e, launch.settings());
        }
    }

    public Core core() {
        return core;
    }

    public Router router() {
        return context.getBean(Router.class);
    }

    public Workers workers() {
        return workers;
    }

    @Override
    public void close() {
        readiness.stop();
        workers.close();
        // The last events of its lines need the queue and the database.
        cellular.close();
        // Before the listener, so that webhooks which wait for their commit get their answer.
        queue.close();
        context.close();
    }

    private static ApplicationContextBuilder builder(Launch launch) {
        Settings settings = launch.settings();
        return ApplicationContext.builder()
                .deduceEnvironment(false)
                .banner(false)
                .properties(settings.persistence().properties())
                .properties(Map.of(
                        "micronaut.server.host",
                        settings.host(),
                        "micronaut.server.port",
                        settings.port(),
                        BackupFactory.ENABLED,
                        settings.postgres() == null,
                        Keycloak.ENABLED,
                        settings.keycloak() != null))
                .singletons(launch);
    }

    private static Server listen(ApplicationContext context) {
        try {
            context.start();
            // Each half is mostly the loading of classes that the other does not need.
            CompletableFuture<Server> domain = CompletableFuture.supplyAsync(() -> {
                context.getBean(Pages.class);
                return new Server(context);
            });
            EmbeddedServer listener;
            try {
                listener = context.getBean(EmbeddedServer.class);
            } finally {
                domain.join();
            }
            listener.start();
            return domain.join();
        } catch (RuntimeException e) {
            context.close();
            throw e;
        }
    }

    private static RuntimeException explained(RuntimeException failure, Settings settings) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof StartupException explained) {
                return explained;
            }
            if (cause instanceof StorageException) {
                return new StartupException(String.valueOf(cause.getMessage()), failure);
            }
            if (cause instanceof SocketException || cause instanceof UnresolvedAddressException) {
                return new StartupException(
                        "Cannot listen on " + settings.host() + ":" + settings.port() + " ("
                                + requireNonNullElse(cause.getMessage(), "unknown host")
                                + "). Set SETPOINT_HOST or SETPOINT_PORT to another.",
                        failure);
            }
        }
        return failure;
    }
}
