package dev.setpoint.benchmarks;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "steady", description = "The size of the embedded database's file under a steady load and a retention.")
final class SteadyLoad implements Callable<Integer> {
    private static final int DEVICES = 500;

    /** A day passes in 72 s, and every device reports once a second. */
    private static final int SPEED = (int) Freezers.INTERVAL.toSeconds();

    @Option(names = "--minutes", description = "10 by default")
    private int minutes = 10;

    @Override
    public Integer call() throws Exception {
        try (Storage storage = new Storage(Storage.Engine.H2)) {
            load(storage);
            System.out.printf(
                    "Kept: %,d readings and %,d hourly summaries%n",
                    storage.number("SELECT COUNT(*) FROM reading"),
                    storage.number("SELECT COUNT(*) FROM reading_hour"));
        }
        return 0;
    }

    private void load(Storage storage) throws IOException {
        FastServer.Pace pace = new FastServer.Pace(Instant.now(), SPEED);
        try (Node node = Node.serve(storage.settings(), pace)) {
            Api api = node.api();
            var connection = Freezers.connect(api);
            api.upload("/devices/import", Freezers.csv(DEVICES));
            api.patch("/quotas", "{'retentionDays':1,'summaryRetentionDays':2}");
            Load load = new Load(node.address(), new Uplinks(connection, DEVICES, pace.now()));
            for (int minute = 1; minute <= minutes; minute++) {
                load.atRate(DEVICES, Duration.ofMinutes(1));
                System.out.printf(
                        "After %d min and %,d uplinks: %,d MB%n",
                        minute, load.acknowledged(), storage.embeddedFileBytes() >> 20);
            }
        }
    }
}
