package dev.setpoint.app.cli;

import dev.setpoint.app.demo.Demo;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "demo", description = "Runs Setpoint with a simulated fleet, in a temporary data folder.")
final class DemoCommand implements Callable<Integer> {
    @Override
    public Integer call() throws InterruptedException {
        System.out.println("Starting Setpoint, and playing a week of simulated sensors through its webhooks...");
        Demo demo =
                Demo.start(System.getenv(), day -> System.out.println("  day " + day + " of " + Demo.DAYS_OF_HISTORY));
        System.out.printf("""

                Setpoint is ready at %s
                  User name: %s
                  Password:  %s
                  Simulator: %s

                The fleet is simulated, and its time runs %d times as fast. Nothing is kept after Ctrl+C.
                """, demo.url(), Demo.USERNAME, demo.password().value(), demo.simulatorUrl(), Demo.SPEED);
        UntilStopped.thenRun(demo::close);
        return 0;
    }
}
