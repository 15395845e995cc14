package dev.setpoint.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "import", description = "Imports and exports a large fleet.")
final class ImportDevices implements Callable<Integer> {
    @Option(names = "--devices", description = "100,000 by default")
    private int devices = 100_000;

    @Override
    public Integer call() throws Exception {
        try (Storage storage = new Storage(Storage.Engine.H2);
                Node node = Node.serve(storage.settings())) {
            Api api = node.api();
            Freezers.connect(api);
            byte[] file = Freezers.csv(devices);
            load(api, "Import of new devices", file, "created");
            load(api, "The same file again", file, "unchanged");
            timed("Export as CSV", () -> api.download("/devices/export"));
            load(
                    api,
                    "That workbook again",
                    timed("Export as xlsx", () -> api.download("/devices/export?format=xlsx")),
                    "unchanged");
        }
        return 0;
    }

    private void load(Api api, String step, byte[] file, String outcome) {
        JsonNode report = timed(step, () -> api.upload("/devices/import", file));
        if (report.get(outcome).asInt() != devices) {
            throw new IllegalStateException("Only " + report.get(outcome) + " devices were " + outcome);
        }
    }

    private static <T> T timed(String step, Supplier<T> call) {
        long began = System.nanoTime();
        T answer = call.get();
        System.out.printf("%s: %.1f s%n", step, (System.nanoTime() - began) / 1e9);
        return answer;
    }
}
