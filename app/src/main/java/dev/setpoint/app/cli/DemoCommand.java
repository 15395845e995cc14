package dev.setpoint.app.cli;

import dev.setpoint.app.demo.Demo;
import dev.setpoint.app.demo.DemoTempo;
import dev.setpoint.domain.common.Words;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "demo", description = "Runs Setpoint with a simulated fleet, in a temporary data folder.")
final class DemoCommand implements Callable<Integer> {
    @Option(
            names = "--days",
            defaultValue = "7",
            description = "Days of history to play first, from 1 to 7. Default: ${DEFAULT-VALUE}.")
    private int days;

    @Option(
            names = "--speed",
            defaultValue = "60",
            description = "How many times as fast its time runs. Default: ${DEFAULT-VALUE}.")
    private int speed;

    @Override
    public Integer call() throws InterruptedException {
        DemoTempo tempo = new DemoTempo(days, speed);
        System.out.println("Starting Setpoint, and playing " + Words.count(days, "day")
                + " of simulated sensors through its webhooks...");
        Demo demo = Demo.start(System.getenv(), tempo, day -> System.out.println("  day " + day + " of " + days));
        System.out.printf("""

                Setpoint is ready at %s
                  User name: %s
                  Password:  %s
                  Simulator: %s

                The fleet is simulated, and its time runs %d times as fast. Nothing is kept after Ctrl+C.
                """, demo.url(), Demo.USERNAME, demo.password().value(), demo.simulatorUrl(), speed);
        UntilStopped.thenRun(demo::close);
        return 0;
    }
}
