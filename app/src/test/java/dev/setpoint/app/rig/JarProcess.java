package dev.setpoint.app.rig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The packaged jar, run as a user would run it. */
public final class JarProcess implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(4);

    private final Process process;
    private final Path output;

    private JarProcess(Process process, Path output) {
        this.process = process;
        this.output = output;
    }

    public static JarProcess start(String command, Map<String, String> environment, String... arguments)
            throws IOException {
        Path output = Files.createTempFile(Path.of("target"), "setpoint-" + command + "-", ".log");
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        // The process is short-lived, and the optimising compiler would nearly double its CPU time.
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        "target/setpoint.jar",
                        command)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("SETPOINT_"));
        builder.environment().putAll(environment);
        builder.command().addAll(List.of(arguments));
        return new JarProcess(builder.start(), output);
    }

    /** Waits until Setpoint is ready, and returns its address. */
    public String url() {
        return printed("Setpoint is ready at (\\S+)");
    }

    /** Waits for a line of output, and returns the pattern's first group. */
    public String printed(String regex) {
        Pattern line = Pattern.compile(regex + ".*\\R");
        await().atMost(PATIENCE)
                .until(() -> !process.isAlive() || line.matcher(output()).find());
        Matcher found = line.matcher(output());
        assertThat(found.find()).as("%s in:%n%s", regex, output()).isTrue();
        return found.group(1);
    }

    /** Gives it a line of standard input, and no more. */
    public void type(String line) throws IOException {
        try (OutputStream input = process.getOutputStream()) {
            input.write((line + "\n").getBytes(UTF_8));
        }
    }

    public String output() {
        try {
            return new String(Files.readAllBytes(output), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public int exitCode() {
        return process.onExit()
                .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join()
                .exitValue();
    }

    /** Ends it as a power cut would, with no chance to save anything. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().completeOnTimeout(process, 1, TimeUnit.MINUTES).join();
        kill();
    }
}
