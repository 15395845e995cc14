package dev.setpoint.app.demo;

import dev.setpoint.app.server.Launch;
import dev.setpoint.app.server.Server;
import dev.setpoint.app.settings.Settings;
import dev.setpoint.app.settings.StartupException;
import dev.setpoint.domain.Core;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.simulator.Simulation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/** A running demo. The product's clock is the simulation's, so that a busy machine slows both alike. */
public final class Demo implements AutoCloseable {
    public static final String USERNAME = "demo";

    static final String LOOPBACK = "127.0.0.1";

    private static final long SEED = 65;
    private static final int PASSWORD_LENGTH = 16;

    private final Deque<Runnable> closers = new ArrayDeque<>();
    private final Secret password =
            new Secret(Secret.generate("").value().replaceAll("[-_]", "x").substring(0, PASSWORD_LENGTH));
    private final Settings settings;
    private final Simulation simulation;
    private final URI simulatorUrl;

    private Demo(Map<String, String> environment, DemoTempo tempo) {
        Path dataDir = temporaryFolder();
        closers.push(() -> delete(dataDir));
        settings = isolated(environment, dataDir);
        simulation = Simulation.startingAt(
                Clock.systemUTC().instant().truncatedTo(ChronoUnit.SECONDS).minus(Duration.ofDays(tempo.days())), SEED);
        simulatorUrl = simulation.startControlPage(0).url();
    }

    /** Returns once the history has been played, telling of each day as it ends. */
    public static Demo start(Map<String, String> environment, DemoTempo tempo, IntConsumer dayPlayed) {
        Demo demo = new Demo(environment, tempo);
        try {
            demo.run(tempo, dayPlayed);
            return demo;
        } catch (RuntimeException e) {
            demo.close();
            throw e;
        }
    }

    public URI url() {
        return settings.publicUrl();
    }

    public Secret password() {
        return password;
    }

    public URI simulatorUrl() {
        return simulatorUrl;
    }

    @Override
    public void close() {
        simulation.close();
        closers.forEach(Runnable::run);
    }

    private void run(DemoTempo tempo, IntConsumer dayPlayed) {
        Server server = Server.start(new Launch(
                settings, new Core.Clocks(new SuppliedClock(simulation::now), Clock.systemUTC()), simulatorUrl));
        closers.push(server::close);
        UseCases useCases = server.core().useCases();
        List<TenantId> tenants = new DemoWeek(simulation, server, settings).play(tempo.days(), dayPlayed);
        useCases.members().create(DemoTenant.ACTOR, tenants.get(0), USERNAME, password, Role.ADMIN);
        tenants.stream()
                .skip(1)
                .forEach(tenant -> useCases.members().grant(DemoTenant.ACTOR, tenant, USERNAME, Role.ADMIN));
        server.workers().start();
        simulation.follow(SuppliedClock.fast(simulation.now(), tempo.speed()));
    }

    /** The demo never touches real data, and meets its stand-ins and trucks on loopback. */
    private static Settings isolated(Map<String, String> environment, Path dataDir) {
        Map<String, String> changed = new HashMap<>(environment);
        changed.remove("SETPOINT_DB_URL");
        changed.put("SETPOINT_DATA_DIR", dataDir.toString());
        changed.put("SETPOINT_OUTBOUND_ALLOW", LOOPBACK);
        changed.put("SETPOINT_CELLULAR_HOST", LOOPBACK);
        changed.put("SETPOINT_CELLULAR_PORT", String.valueOf(freePort()));
        return Settings.from(changed);
    }

    private static int freePort() {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return free.getLocalPort();
        } catch (IOException e) {
            throw new StartupException("Cannot find a free port for the demo's trucks: " + e.getMessage(), e);
        }
    }

    private static Path temporaryFolder() {
        try {
            return Files.createTempDirectory("setpoint-demo-");
        } catch (IOException e) {
            throw new StartupException("Cannot create a temporary folder for the demo: " + e.getMessage(), e);
        }
    }

    private static void delete(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
