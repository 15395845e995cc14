package dev.setpoint.app.durability;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.setpoint.app.demo.SuppliedClock;
import dev.setpoint.app.server.Launch;
import dev.setpoint.app.server.Server;
import dev.setpoint.app.settings.Settings;
import dev.setpoint.domain.Core;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.time.Clock;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicReference;

/**
 * {@code setpoint serve} on a clock that the test sets, so that a lease can run out without a wait. A line of input is either a time, at
 * which it does all that is due, or the word that starts its workers. Each line is repeated once it is done.
 */
final class ClockedServer {
    static final String WORK = "work";

    private ClockedServer() {}

    public static void main(String[] args) {
        AtomicReference<Instant> now = new AtomicReference<>(Instant.parse(args[0]));
        Clock clock = new SuppliedClock(now::get);
        try (Server server =
                Server.start(new Launch(Settings.from(System.getenv()), new Core.Clocks(clock, clock), null))) {
            System.out.println("Setpoint is ready");
            new BufferedReader(new InputStreamReader(System.in, UTF_8)).lines().forEach(line -> {
                if (line.equals(WORK)) {
                    server.workers().start();
                } else {
                    now.set(Instant.parse(line));
                    server.workers().catchUp();
                }
                System.out.println(line);
            });
        }
        System.exit(0);
    }
}
