package dev.setpoint.app.rig;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.app.demo.SuppliedClock;
import dev.setpoint.app.server.Launch;
import dev.setpoint.app.server.Server;
import dev.setpoint.app.settings.Settings;
import dev.setpoint.domain.Core;
import dev.setpoint.simulator.Simulation;
import io.micronaut.web.router.Router;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;

/** The whole product and the simulator, on one clock that the test moves. They meet only over HTTP. */
public final class Rig implements AutoCloseable {
    public static final Instant START = Instant.parse("2026-03-02T08:00:00Z");

    private static final Duration STEP = Duration.ofMinutes(1);

    private final Simulation simulation = Simulation.startingAt(START, 2);
    private final AtomicInteger tenants = new AtomicInteger();
    private final Launch launch;
    private Server server;

    public Rig(Path dataDir) {
        this(Environments.onLoopback(dataDir));
    }

    public Rig(Map<String, String> environment) {
        Clock clock = new SuppliedClock(simulation::now);
        Map<String, String> withCellular = new HashMap<>(environment);
        withCellular.put("SETPOINT_CELLULAR_PORT", String.valueOf(Environments.freePort()));
        launch = new Launch(Settings.from(withCellular), new Core.Clocks(clock, clock), null);
        server = Server.start(launch);
    }

    public Client anonymous() {
        return new Client(launch.settings().localUrl().toString());
    }

    public Client platform() {
        return anonymous().under("/api/v1").bearing(Environments.ADMIN_TOKEN);
    }

    /** Creates a tenant with a connection to an application of its own. */
    public Customer newCustomer() {
        return new Customer(platform(), simulation, "tenant-" + tenants.incrementAndGet());
    }

    public Simulation simulation() {
        return simulation;
    }

    public Router router() {
        return server.router();
    }

    public Core core() {
        return server.core();
    }

    public InetSocketAddress cellularAddress() {
        return new InetSocketAddress(
                launch.settings().cellularHost(),
                requireNonNull(launch.settings().cellularPort()));
    }

    /** Has Setpoint do what is due, while the clock stands still. */
    public void catchUp() {
        server.workers().catchUp();
    }

    /** Lets time pass, with Setpoint doing what is due every minute. */
    public void run(Duration duration) {
        run(duration, STEP);
    }

    /** Long stretches pass sooner in longer steps. */
    public void run(Duration duration, Duration step) {
        server.workers().catchUp();
        simulation.advanceBy(duration, step, now -> server.workers().catchUp());
    }

    public void runUntil(Duration atMost, BooleanSupplier condition) {
        Instant end = simulation.now().plus(atMost);
        while (!condition.getAsBoolean() && simulation.now().isBefore(end)) {
            run(Duration.ofMinutes(5));
        }
        assertThat(condition.getAsBoolean())
                .as("the condition within %s", atMost)
                .isTrue();
    }

    /** From here on Setpoint does what is due by itself. */
    public void startWorkers() {
        server.workers().start();
    }

    public void restart() {
        server.close();
        server = Server.start(launch);
    }

    @Override
    public void close() {
        simulation.close();
        server.close();
    }
}
