import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.tools.attach.VirtualMachine;
import dev.setpoint.simulator.Simulation;
import dev.setpoint.simulator.gl601.Gl601;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javax.management.remote.JMXConnector;
import javax.management.remote.JMXConnectorFactory;
import javax.management.remote.JMXServiceURL;

/**
 * Holds simulated GL601 trackers on the line to the packaged jar, and prints what that costs it.
 *
 * <pre>java -cp app/target/setpoint.jar benchmarks/IdleConnections.java [TRACKERS]</pre>
 */
public final class IdleConnections {
    private static final String LOOPBACK = "127.0.0.1";
    private static final String TENANT = "/api/v1/tenants/bench";
    private static final int WAVE = 250;
    private static final Duration HOLD = Duration.ofMinutes(1);
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String token = UUID.randomUUID().toString();
    private final int port;
    private final int cellularPort;
    private final Process server;

    private IdleConnections(Path dataDir) throws IOException {
        try (ServerSocket one = freePort();
                ServerSocket other = freePort()) {
            port = one.getLocalPort();
            cellularPort = other.getLocalPort();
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
                        "SETPOINT_PORT", String.valueOf(port),
                        "SETPOINT_CELLULAR_PORT", String.valueOf(cellularPort),
                        "SETPOINT_DATA_DIR", dataDir.toString(),
                        "SETPOINT_ADMIN_TOKEN", token));
        server = builder.start();
    }

    public static void main(String[] arguments) throws Exception {
        int trackers = arguments.length == 0 ? 5000 : Integer.parseInt(arguments[0]);
        Path dataDir = Files.createTempDirectory("setpoint-benchmark-");
        IdleConnections benchmark = new IdleConnections(dataDir);
        try (Simulation simulation = Simulation.startingAt(Instant.now(), 1)) {
            simulation.follow(Clock.systemUTC());
            benchmark.run(simulation, trackers);
        } finally {
            benchmark.server.destroy();
            benchmark.server.waitFor();
            try (Stream<Path> files = Files.walk(dataDir)) {
                files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
            }
        }
    }

    private void run(Simulation simulation, int count) throws Exception {
        await(this::isReady);
        call("/api/v1/tenants", "{'id':'bench','name':'Benchmark','timeZone':'UTC'}");
        String connection = call(
                        TENANT + "/connections",
                        "{'name':'APN','kind':'cellular','allowedSources':['%s']}".formatted(LOOPBACK))
                .get("id")
                .asText();
        for (int number = 0; number < count; number++) {
            String imei = "86123405%07d".formatted(number);
            call(TENANT + "/devices", "{'id':'%s','model':'GL601','connection':'%s'}".formatted(imei, connection));
            simulation.add(new InetSocketAddress(LOOPBACK, cellularPort), Gl601.withImei(imei));
        }
        System.out.printf("%,d registered, none connected: %d MB of heap%n", count, liveHeapMegabytes());

        List<Gl601> trackers = simulation.trackers();
        Instant began = Instant.now();
        for (int from = 0; from < count; from += WAVE) {
            int connected = Math.min(from + WAVE, count);
            trackers.subList(from, connected).forEach(Gl601::connect);
            // The version is the last thing that a new device is asked.
            await(() -> call(TENANT + "/devices?limit=1&firmware=unknown", null).get("total").asInt()
                    == count - connected);
        }
        System.out.printf(
                "All admitted and read back after %d s%n",
                Duration.between(began, Instant.now()).toSeconds());

        Duration before = processorTime();
        Thread.sleep(HOLD.toMillis());
        long percent = 100 * processorTime().minus(before).toMillis() / HOLD.toMillis();
        long open = trackers.stream().filter(Gl601::isConnected).count();
        System.out.printf(
                "%,d still connected after %d s idle: %d MB of heap, %d %% of one core%n",
                open, HOLD.toSeconds(), liveHeapMegabytes(), percent);
        if (open < count) {
            throw new IllegalStateException((count - open) + " connections were lost");
        }
    }

    /** What is left after a full collection. */
    private long liveHeapMegabytes() throws Exception {
        VirtualMachine machine = VirtualMachine.attach(String.valueOf(server.pid()));
        try (JMXConnector jmx = JMXConnectorFactory.connect(new JMXServiceURL(machine.startLocalManagementAgent()))) {
            MemoryMXBean memory = ManagementFactory.getPlatformMXBean(jmx.getMBeanServerConnection(), MemoryMXBean.class);
            memory.gc();
            return memory.getHeapMemoryUsage().getUsed() >> 20;
        } finally {
            machine.detach();
        }
    }

    private Duration processorTime() {
        return server.info().totalCpuDuration().orElseThrow();
    }

    private boolean isReady() throws Exception {
        try {
            call("/api/v1/tenants", null);
            return true;
        } catch (ConnectException starting) {
            return false;
        }
    }

    /** Posts the body, in which single quotes stand for double ones, or gets if there is none. */
    private JsonNode call(String path, String body) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://" + LOOPBACK + ":" + port + path))
                .header("Authorization", "Bearer " + token)
                .header("Content-Type", "application/json");
        if (body != null) {
            request.POST(HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')));
        }
        HttpResponse<String> answer = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
        if (answer.statusCode() >= 300) {
            throw new IllegalStateException(path + " answered " + answer.body());
        }
        return new ObjectMapper().readTree(answer.body());
    }

    private void await(Callable<Boolean> condition) throws Exception {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!condition.call()) {
            if (!server.isAlive() || Instant.now().isAfter(deadline)) {
                throw new IllegalStateException("Setpoint stopped, or made no headway in " + PATIENCE);
            }
            Thread.sleep(250);
        }
    }

    private static ServerSocket freePort() throws IOException {
        return new ServerSocket(0, 1, InetAddress.getByName(LOOPBACK));
    }
}
