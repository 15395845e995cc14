package dev.setpoint.benchmarks;

import dev.setpoint.simulator.Simulation;
import dev.setpoint.simulator.gl601.Gl601;
import java.net.InetSocketAddress;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lines", description = "Holds simulated GL601 trackers on the line.")
final class IdleConnections implements Callable<Integer> {
    private static final int WAVE = 250;
    private static final Duration HOLD = Duration.ofMinutes(1);

    @Option(names = "--devices", description = "5,000 by default")
    private int devices = 5000;

    @Override
    public Integer call() throws Exception {
        InetSocketAddress cellular = Node.freeAddress();
        try (Storage storage = new Storage(Storage.Engine.H2);
                Simulation simulation = Simulation.startingAt(Instant.now(), 1)) {
            Map<String, String> settings = new HashMap<>(storage.settings());
            settings.put("SETPOINT_CELLULAR_PORT", String.valueOf(cellular.getPort()));
            simulation.follow(Clock.systemUTC());
            try (Node node = Node.serve(settings)) {
                register(node.api(), simulation, cellular);
                System.out.printf("%,d registered, none connected: %d MB of heap%n", devices, node.liveHeapMegabytes());
                connect(node.api(), simulation.trackers());
                double percent = node.percentOfACore(HOLD);
                long open = simulation.trackers().stream()
                        .filter(Gl601::isConnected)
                        .count();
                System.out.printf(
                        "%,d still connected after %d s idle: %d MB of heap, %.0f %% of one core%n",
                        open, HOLD.toSeconds(), node.liveHeapMegabytes(), percent);
                return open == devices ? 0 : 1;
            }
        }
    }

    private void register(Api api, Simulation simulation, InetSocketAddress cellular) {
        api.createTenant();
        String connection = api.post(
                        "/connections",
                        "{'name':'APN','kind':'cellular','allowedSources':['%s']}".formatted(Node.LOOPBACK))
                .get("id")
                .asText();
        for (int number = 0; number < devices; number++) {
            String imei = "86123405%07d".formatted(number);
            api.post("/devices", "{'id':'%s','model':'GL601','connection':'%s'}".formatted(imei, connection));
            simulation.add(cellular, Gl601.withImei(imei));
        }
    }

    private void connect(Api api, List<Gl601> trackers) throws InterruptedException {
        Instant began = Instant.now();
        for (int from = 0; from < devices; from += WAVE) {
            int connected = Math.min(from + WAVE, devices);
            trackers.subList(from, connected).forEach(Gl601::connect);
            // The version is the last thing that a new device is asked.
            api.await(
                    "/devices?limit=1&firmware=unknown",
                    list -> list.get("total").asInt() == devices - connected);
        }
        System.out.printf(
                "All admitted and read back after %d s%n",
                Duration.between(began, Instant.now()).toSeconds());
    }
}
