package dev.setpoint.app.durability;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.app.rig.Client;
import dev.setpoint.app.rig.Environments;
import dev.setpoint.simulator.Simulation;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** A process of the packaged jar on the simulation's clock. It can be killed, and started again at the same address. */
final class Node implements AutoCloseable {
    private final Map<String, String> environment;
    private final Simulation simulation;
    private final Path log = Files.createTempFile(Path.of("target"), "setpoint-node-", ".log");
    private volatile Process process;
    private BufferedReader output;
    private PrintWriter input;

    Node(Map<String, String> environment, Simulation simulation) throws IOException {
        this.environment = new HashMap<>(environment);
        this.environment.put("SETPOINT_CELLULAR_PORT", String.valueOf(Environments.freePort()));
        this.simulation = simulation;
        start();
    }

    void start() throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        "target/setpoint.jar" + File.pathSeparator + "target/test-classes",
                        ClockedServer.class.getName(),
                        simulation.now().toString())
                .redirectError(ProcessBuilder.Redirect.appendTo(log.toFile()));
        builder.environment().keySet().removeIf(name -> name.startsWith("SETPOINT_"));
        builder.environment().putAll(environment);
        process = builder.start();
        output = process.inputReader(UTF_8);
        input = new PrintWriter(process.outputWriter(UTF_8), true);
        awaitLine("Setpoint is ready");
    }

    Client anonymous() {
        return new Client("http://127.0.0.1:" + environment.get("SETPOINT_PORT"));
    }

    Client platform() {
        return anonymous().under("/api/v1").bearing(Environments.ADMIN_TOKEN);
    }

    InetSocketAddress cellularAddress() {
        return new InetSocketAddress(
                InetAddress.getLoopbackAddress(), Integer.parseInt(environment.get("SETPOINT_CELLULAR_PORT")));
    }

    long pid() {
        return process.pid();
    }

    void startWorkers() {
        tell(ClockedServer.WORK);
    }

    /** Sets its clock to the simulation's, and waits until it has done what is due. */
    void catchUp() {
        tell(simulation.now().toString());
    }

    /** Lets time pass until a condition holds, for a simulated day at most. */
    void runUntil(BooleanSupplier condition) {
        Instant end = simulation.now().plus(Duration.ofDays(1));
        while (!condition.getAsBoolean()) {
            assertThat(simulation.now()).as("the condition within a day").isBefore(end);
            run(Duration.ofMinutes(20));
        }
    }

    void run(Duration duration) {
        simulation.advanceBy(duration, Duration.ofMinutes(4), now -> catchUp());
    }

    /** With SIGKILL. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    void awaitDeath() {
        process.onExit().orTimeout(2, TimeUnit.MINUTES).join();
    }

    @Override
    public void close() {
        kill();
    }

    private void tell(String line) {
        input.println(line);
        awaitLine(line);
    }

    private void awaitLine(String line) {
        assertThat(output.lines().anyMatch(line::equals))
                .as("it printed \"%s\"; see %s", line, log)
                .isTrue();
    }
}
