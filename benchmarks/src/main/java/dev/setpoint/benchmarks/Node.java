package dev.setpoint.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;

/** The packaged jar as a process with a heap of 512 MB and the launcher's options. {@code JAVA_OPTS} can add to its options, such as a profiler. */
final class Node implements AutoCloseable {
    static final String LOOPBACK = "127.0.0.1";
    private static final String JAR = "app/target/setpoint.jar";

    private final String token = UUID.randomUUID().toString();
    private final InetSocketAddress address = freeAddress();
    private final Process process;
    private final Duration startUp;

    private Node(Map<String, String> settings, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                tool("java"), "@deploy/java.options", "-Xmx512m", "-XX:+UseParallelGC", "-XX:+ExitOnOutOfMemoryError"));
        Pattern.compile("\\s+")
                .splitAsStream(System.getenv().getOrDefault("JAVA_OPTS", ""))
                .filter(option -> !option.isEmpty())
                .forEach(command::add);
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().keySet().removeIf(name -> name.startsWith("SETPOINT_"));
        builder.environment().putAll(settings);
        builder.environment()
                .putAll(Map.of(
                        "SETPOINT_PORT",
                        String.valueOf(address.getPort()),
                        "SETPOINT_ADMIN_TOKEN",
                        token,
                        "SETPOINT_OUTBOUND_ALLOW",
                        LOOPBACK));
        long began = System.nanoTime();
        process = builder.start();
        BufferedReader output = process.inputReader(UTF_8);
        if (output.lines().noneMatch(line -> line.startsWith("Setpoint is ready"))) {
            throw new IllegalStateException("Setpoint did not start");
        }
        startUp = Duration.ofNanos(System.nanoTime() - began);
    }

    /** Returns once it is ready. */
    static Node serve(Map<String, String> settings) throws IOException {
        return new Node(settings, List.of("-jar", JAR, "serve"));
    }

    /** As {@link #serve}, on a clock that runs fast. */
    static Node serve(Map<String, String> settings, FastServer.Pace pace) throws IOException {
        return new Node(
                settings,
                List.of(
                        "-cp",
                        JAR + File.pathSeparator + "benchmarks/target/classes",
                        FastServer.class.getName(),
                        pace.start().toString(),
                        String.valueOf(pace.speed())));
    }

    static InetSocketAddress freeAddress() throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return new InetSocketAddress(free.getInetAddress(), free.getLocalPort());
        }
    }

    InetSocketAddress address() {
        return address;
    }

    Api api() {
        return new Api(URI.create("http://" + LOOPBACK + ":" + address.getPort()), token);
    }

    Duration startUp() {
        return startUp;
    }

    Duration processorTime() {
        return process.info().totalCpuDuration().orElseThrow();
    }

    /** Waits, and returns the share of one core that it used meanwhile. */
    double percentOfACore(Duration wait) throws InterruptedException {
        Duration before = processorTime();
        Thread.sleep(wait.toMillis());
        return 100.0 * processorTime().minus(before).toMillis() / wait.toMillis();
    }

    /** What is left after a full collection. */
    long liveHeapMegabytes() throws IOException {
        // The histogram's last line is the total of instances and bytes.
        try (BufferedReader histogram = new ProcessBuilder(
                        tool("jcmd"), String.valueOf(process.pid()), "GC.class_histogram")
                .start()
                .inputReader(UTF_8)) {
            String total = histogram
                    .lines()
                    .filter(line -> line.startsWith("Total"))
                    .findFirst()
                    .orElseThrow();
            return Long.parseLong(total.substring(total.lastIndexOf(' ') + 1)) >> 20;
        }
    }

    @Override
    public void close() {
        process.toHandle().destroy();
        process.onExit().join();
    }

    private static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }
}
