import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Imports and exports a large fleet through the packaged jar, in a 512 MB heap, and prints how long each step takes.
 *
 * <pre>java -cp app/target/setpoint.jar benchmarks/ImportDevices.java [ROWS]</pre>
 */
public final class ImportDevices {
    private static final String LOOPBACK = "127.0.0.1";
    private static final String TENANT = "/api/v1/tenants/bench";
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String token = UUID.randomUUID().toString();
    private final int port;
    private final Process server;

    private ImportDevices(Path dataDir) throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName(LOOPBACK))) {
            port = free.getLocalPort();
        }
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-jar",
                        System.getProperty("java.class.path"),
                        "serve")
                .inheritIO();
        builder.environment().keySet().removeIf(name -> name.startsWith("SETPOINT_"));
        builder.environment()
                .putAll(Map.of(
                        "SETPOINT_PORT",
                        String.valueOf(port),
                        "SETPOINT_DATA_DIR",
                        dataDir.toString(),
                        "SETPOINT_OUTBOUND_ALLOW",
                        LOOPBACK,
                        "SETPOINT_ADMIN_TOKEN",
                        token));
        server = builder.start();
    }

    public static void main(String[] arguments) throws Exception {
        int rows = arguments.length == 0 ? 100_000 : Integer.parseInt(arguments[0]);
        Path dataDir = Files.createTempDirectory("setpoint-benchmark-");
        ImportDevices benchmark = new ImportDevices(dataDir);
        try {
            benchmark.run(rows);
        } finally {
            benchmark.server.destroy();
            benchmark.server.waitFor();
            try (Stream<Path> files = Files.walk(dataDir)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private void run(int rows) throws Exception {
        awaitStart();
        call("/api/v1/tenants", json("{'id':'bench','name':'Benchmark','timeZone':'UTC'}"));
        call(
                TENANT + "/connections",
                json("{'name':'TTS','kind':'tts','baseUrl':'http://127.0.0.1:1','applicationId':'app','apiKey':'k'}"));
        byte[] file = file(rows);
        load("Import of new devices", file, "created", rows);
        load("The same file again", file, "unchanged", rows);
        timed("Export as CSV", TENANT + "/devices/export", null);
        byte[] workbook = timed("Export as xlsx", TENANT + "/devices/export?format=xlsx", null);
        load("That workbook again", workbook, "unchanged", rows);
    }

    private static byte[] file(int rows) {
        StringBuilder csv = new StringBuilder("DevEUI,Name,Model,Firmware,Site,Kind\r\n");
        for (int row = 0; row < rows; row++) {
            csv.append("A84041%010X,Freezer %d,LHT65N,1.4.1,Store %d,freezer\r\n".formatted(row, row, row / 50));
        }
        return csv.toString().getBytes(StandardCharsets.UTF_8);
    }

    private void load(String step, byte[] file, String outcome, int rows) throws Exception {
        JsonNode report = new ObjectMapper().readTree(timed(step, TENANT + "/devices/import", file));
        if (report.get(outcome).asInt() != rows) {
            throw new IllegalStateException("Only " + report.get(outcome) + " devices were " + outcome);
        }
    }

    private byte[] timed(String step, String path, byte[] body) throws Exception {
        Duration processor = processorTime();
        long began = System.nanoTime();
        byte[] answer = call(path, body);
        System.out.printf(
                "%s (%.1f MB): %.1f s, and %.1f s of processor time%n",
                step,
                (body == null ? answer : body).length / 1048576.0,
                (System.nanoTime() - began) / 1e9,
                processorTime().minus(processor).toMillis() / 1e3);
        return answer;
    }

    private Duration processorTime() {
        return server.info().totalCpuDuration().orElseThrow();
    }

    private void awaitStart() throws Exception {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (server.isAlive() && Instant.now().isBefore(deadline)) {
            try {
                call("/api/v1/tenants", null);
                return;
            } catch (ConnectException starting) {
                Thread.sleep(250);
            }
        }
        throw new IllegalStateException("Setpoint did not start");
    }

    /** Posts the body, or gets if there is none. */
    private byte[] call(String path, byte[] body) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://" + LOOPBACK + ":" + port + path))
                .header("Authorization", "Bearer " + token);
        if (body != null) {
            request.POST(HttpRequest.BodyPublishers.ofByteArray(body));
        }
        HttpResponse<byte[]> answer = http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        if (answer.statusCode() >= 300) {
            throw new IllegalStateException(path + " answered " + new String(answer.body(), StandardCharsets.UTF_8));
        }
        return answer.body();
    }

    private static byte[] json(String singleQuoted) {
        return singleQuoted.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
    }
}
