package dev.setpoint.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "scale", description = "Ingest, pages and rollouts in a large fleet, beside the database's floor.")
final class Scale implements Callable<Integer> {
    private static final int STEADY_RATE = 1000;

    /** Three uplinks show a device's interval. */
    private static final int FIRST_ROUNDS = 3;

    @Parameters(description = "h2 or postgres")
    private Storage.Engine engine = Storage.Engine.H2;

    @Option(names = "--devices", description = "100,000 by default")
    private int devices = 100_000;

    @Option(names = "--history", description = "Past readings for each device that has no year of them, 75 by default")
    private int history = 75;

    @Option(names = "--seconds", description = "The length of each stage, 30 by default")
    private int seconds = 30;

    private final Instant start = Instant.now().truncatedTo(ChronoUnit.SECONDS);

    @Override
    public Integer call() throws Exception {
        try (Storage storage = new Storage(engine)) {
            Uplinks uplinks = setUp(storage);
            double floor = Floor.eventsPerSecond(storage, devices, stage());
            System.out.printf("Floor: %,.0f events/s%n", floor);
            PastReadings past = new PastReadings(storage, start);
            past.writeYear();
            Node.serve(storage.settings()).close();
            past.writeRest(devices, history);
            long before = countReadings(storage);
            System.out.printf("%,d devices and %,d readings on %s%n", devices, before, engine);
            long acknowledged = measure(storage, uplinks, floor);
            long stored = countReadings(storage) - before;
            System.out.printf("Acknowledged %,d uplinks, and stored %,d readings%n", acknowledged, stored);
            System.out.printf(
                    "On disk: %d bytes for a reading, %d for a frame and %d for a device%n",
                    storage.bytesPerRow("reading"), storage.bytesPerRow("frame"), storage.bytesPerRow("device"));
            return stored == acknowledged ? 0 : 1;
        }
    }

    private Uplinks setUp(Storage storage) throws IOException, InterruptedException {
        try (Node node = Node.serve(storage.settings())) {
            Api api = node.api();
            Uplinks uplinks = new Uplinks(Freezers.connect(api), devices, start);
            api.upload("/devices/import", Freezers.csv(devices));
            new Load(node.address(), uplinks).flatOut((long) FIRST_ROUNDS * devices, Duration.ofMinutes(20));
            Freezers.manage(api);
            JsonNode overview = api.get("/overview");
            if (overview.at("/states/in_sync").asInt() != devices) {
                throw new IllegalStateException("The fleet is not in sync: " + overview);
            }
            uplinks.unplugOneIn(100);
            return uplinks;
        }
    }

    /** Returns how many uplinks were acknowledged. */
    private long measure(Storage storage, Uplinks uplinks, double floor) throws Exception {
        try (Node node = Node.serve(storage.settings())) {
            System.out.printf("Ready after %.1f s%n", node.startUp().toMillis() / 1e3);
            Load load = new Load(node.address(), uplinks);
            Browsing browsing = new Browsing(node.api(), devices, start);
            // Until the compiler has done its work, it takes a core.
            browsing.until(
                    CompletableFuture.runAsync(() -> load.flatOut(uplinks.leftForADay() / 3, stage().multipliedBy(3))));
            double rate = throughput(node, load, uplinks, floor);
            System.out.printf(
                    "Webhook at %,d/s: %s%n",
                    STEADY_RATE, load.atRate(STEADY_RATE, stage()).stored().inWords(99));
            pages("During ingest at %,d/s".formatted(STEADY_RATE), browsing, () -> load.atRate(STEADY_RATE, stage()));
            System.out.printf("Idle: %.1f %% of one core%n", node.percentOfACore(stage().dividedBy(2)));
            // The drift has put those devices' intervals in doubt, and the rollout below needs them shown again.
            load.flatOut((long) FIRST_ROUNDS * devices - load.acknowledged(), Duration.ofMinutes(20));
            rollout(node.api());
            int flood = (int) (3 * rate);
            Duration length = Duration.ofSeconds(
                    Math.min(seconds, (uplinks.leftForADay() - (long) STEADY_RATE * seconds) / flood));
            pages(
                    "Offered %,d/s for %d s".formatted(flood, length.toSeconds()),
                    browsing,
                    () -> load.atRate(flood, length));
            System.out.printf("Heap afterwards: %d MB%n", node.liveHeapMegabytes());
            pages(
                    "Afterwards at %,d/s".formatted(STEADY_RATE),
                    browsing,
                    () -> load.atRate(STEADY_RATE, stage().dividedBy(3)));
            return load.acknowledged();
        }
    }

    private double throughput(Node node, Load load, Uplinks uplinks, double floor) {
        Duration before = node.processorTime();
        Load.Outcome outcome = load.flatOut(uplinks.leftForADay() / 2, stage());
        System.out.printf(
                "Durable uplinks: %,.0f/s, %.0f %% of the floor, and %d us of Setpoint's processor time each%n",
                outcome.perSecond(),
                100 * outcome.perSecond() / floor,
                node.processorTime().minus(before).toNanos()
                        / 1000
                        / outcome.stored().count());
        return outcome.perSecond();
    }

    private static void pages(String title, Browsing browsing, Supplier<Load.Outcome> load)
            throws InterruptedException {
        CompletableFuture<Load.Outcome> running = CompletableFuture.supplyAsync(load);
        Map<String, Timings> pages = browsing.until(running);
        Load.Outcome outcome = running.join();
        System.out.printf(
                "%s, of which the sender managed %,.0f/s%n  Stored, %,.0f/s: %s%n  Refused: %s%n",
                title,
                outcome.sentPerSecond(),
                outcome.perSecond(),
                outcome.stored().inWords(99),
                outcome.refused().inWords(99));
        pages.forEach((page, timings) -> System.out.printf("  %s: %s%n", page, timings.inWords(95)));
    }

    /** The devices hold the value already, so the rollout ends without a network server. Its preview is of a change. */
    private static void rollout(Api api) throws InterruptedException {
        String request = "{'selector':{'all':true},'settings':{'uplinkInterval':%d},'dryRun':%b}";
        System.out.printf(
                "Preview of a rollout to all: %.1f s, and again %.1f s%n",
                Timings.seconds(() -> api.post("/rollouts", request.formatted(600, true))),
                Timings.seconds(() -> api.post("/rollouts", request.formatted(900, true))));
        long began = System.nanoTime();
        String rollout = api.post("/rollouts", request.formatted(Freezers.INTERVAL.toSeconds(), false))
                .get("id")
                .asText();
        System.out.printf("Starting one: %.2f s%n", (System.nanoTime() - began) / 1e9);
        api.await(
                "/rollouts/" + rollout,
                progress -> progress.get("state").asText().equals("completed"));
        System.out.printf("It has reached every device after %.0f s%n", (System.nanoTime() - began) / 1e9);
    }

    private Duration stage() {
        return Duration.ofSeconds(seconds);
    }

    private static long countReadings(Storage storage) throws SQLException {
        return storage.number("SELECT COUNT(*) FROM reading");
    }
}
