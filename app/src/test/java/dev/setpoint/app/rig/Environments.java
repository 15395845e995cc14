package dev.setpoint.app.rig;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The settings that tests start Setpoint with. */
public final class Environments {
    public static final String ADMIN_TOKEN = "an-admin-token-that-only-tests-use";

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

    public static int freePort() {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return free.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Map<String, String> onPostgres(Path dataDir, EmbeddedPostgres postgres) {
        Map<String, String> environment = onLoopback(dataDir);
        environment.put("SETPOINT_DB_URL", "jdbc:postgresql://localhost:" + postgres.getPort() + "/postgres");
        environment.put("SETPOINT_DB_USER", "postgres");
        return environment;
    }
}
