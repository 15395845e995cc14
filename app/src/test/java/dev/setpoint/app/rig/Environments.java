package dev.setpoint.app.rig;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** The settings that tests start Setpoint with. */
public final class Environments {
    public static final String ADMIN_TOKEN = "an-admin-token-that-only-tests-use";

    private static final int PORTS_PER_PROCESS = 200;
    private static final int FIRST_PORT =
            10_000 + (int) (ProcessHandle.current().pid() % 100) * PORTS_PER_PROCESS;
    private static final AtomicInteger PORTS_TRIED = new AtomicInteger();

    private Environments() {}

    /** Returns variables for a server on a free loopback port, which may reach loopback. */
    public static Map<String, String> onLoopback(Path dataDir) {
        return new HashMap<>(Map.of(
                "SETPOINT_PORT",
                String.valueOf(freePort()),
                "SETPOINT_DATA_DIR",
                dataDir.toString(),
                "SETPOINT_ADMIN_TOKEN",
                ADMIN_TOKEN,
                "SETPOINT_OUTBOUND_ALLOW",
                "127.0.0.1"));
    }

    /** Stays below the ports that the system hands out, and apart from those of a test process that runs beside this one. */
    public static int freePort() {
        while (true) {
            int port = FIRST_PORT + PORTS_TRIED.getAndIncrement() % PORTS_PER_PROCESS;
            try (ServerSocket free = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
                return free.getLocalPort();
            } catch (IOException taken) {
                if (PORTS_TRIED.get() > 10 * PORTS_PER_PROCESS) {
                    throw new UncheckedIOException(taken);
                }
            }
        }
    }

    public static Map<String, String> onPostgres(Path dataDir, EmbeddedPostgres postgres) {
        Map<String, String> environment = onLoopback(dataDir);
        environment.put("SETPOINT_DB_URL", "jdbc:postgresql://localhost:" + postgres.getPort() + "/postgres");
        environment.put("SETPOINT_DB_USER", "postgres");
        return environment;
    }
}
