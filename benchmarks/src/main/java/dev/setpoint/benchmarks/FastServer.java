package dev.setpoint.benchmarks;

import dev.setpoint.app.demo.SuppliedClock;
import dev.setpoint.app.server.Launch;
import dev.setpoint.app.server.Server;
import dev.setpoint.app.settings.Settings;
import dev.setpoint.domain.Core;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;

/** {@code setpoint serve} with days that pass in minutes, so that a retention comes into play. */
public final class FastServer {
    /** Time that runs fast from a moment on. Every process works out the same. */
    record Pace(Instant start, int speed) {
        Instant now() {
            return start.plus(Duration.between(start, Instant.now()).multipliedBy(speed));
        }
    }

    private FastServer() {}

    public static void main(String[] args) throws InterruptedException {
        Pace pace = new Pace(Instant.parse(args[0]), Integer.parseInt(args[1]));
        Server server = Server.start(new Launch(
                Settings.from(System.getenv()),
                new Core.Clocks(new SuppliedClock(pace::now), Clock.systemUTC()),
                null));
        server.workers().start();
        Runtime.getRuntime().addShutdownHook(new Thread(server::close));
        System.out.println("Setpoint is ready");
        Thread.currentThread().join();
    }
}
