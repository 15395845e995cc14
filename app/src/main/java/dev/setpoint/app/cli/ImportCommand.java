package dev.setpoint.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.sheet.Uploads;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "import",
        description =
                "Imports devices into a running server from a CSV, TSV, xlsx or JSON file, or a list of ids: all or none."
                        + " It takes an operator's API token from SETPOINT_TOKEN, or else SETPOINT_ADMIN_TOKEN, and exits with 1 if nothing was imported because of an error.")
public final class ImportCommand implements Callable<Integer> {
    @Option(
            names = "--url",
            description = "The server's address (default: SETPOINT_URL, or else where serve would listen).")
    private @Nullable URI url;

    @Option(
            names = {"-t", "--tenant"},
            required = true,
            description = "The tenant's id.")
    private String tenant = "";

    @Option(
            names = "--token",
            description = "The API token. Other users of this machine can see it here, so prefer the variable.")
    private @Nullable String token;

    @Option(
            names = {"-c", "--connection"},
            description = "The name or id of the connection for new devices whose row names none.")
    private String connection = "";

    @Option(
            names = {"-m", "--model"},
            description = "The model of new devices whose row names none.")
    private String model = "";

    @Option(names = "--sheet", description = "The sheet, if several list devices.")
    private String sheet = "";

    @Option(
            names = "--column",
            paramLabel = "TITLE:USE",
            description = "Reads a column as id, name, model, firmware, connection, network_id or tag, or as ignore.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = {"-n", "--dry-run"},
            description = "Shows what would change, and stores nothing.")
    private boolean dryRun;

    @Parameters(paramLabel = "FILE", description = "The file, or - for standard input.")
    private String file = "";

    @Spec
    private @Nullable CommandSpec spec;

    @Override
    public Integer call() throws InterruptedException {
        CommandLine command = requireNonNull(spec).commandLine();
        try {
            ImportClient client = new ImportClient(server(), TenantId.inAddress(tenant), token());
            JsonNode answer = client.send(query(), bytes(), command.getErr()::println);
            return answer.has("status") ? refused(answer, command.getErr()) : done(answer, command.getOut());
        } catch (Problem problem) {
            command.getErr().println("setpoint: " + problem.detail());
            return problem.kind() == Problem.Kind.INVALID ? CommandLine.ExitCode.USAGE : CommandLine.ExitCode.SOFTWARE;
        }
    }

    private int done(JsonNode report, PrintWriter out) {
        if (dryRun) {
            report.path("columns")
                    .forEach(column -> out.println(
                            "Column " + Text.quoted(column.path("title").asText()) + ": "
                                    + column.path("use").asText()));
            for (JsonNode example : report.path("examples")) {
                List<String> changes = new ArrayList<>();
                example.path("changes").forEach(change -> changes.add(change.asText()));
                out.println(Text.note(String.join(
                                "  ",
                                example.path("id").asText(),
                                example.path("effect").asText(),
                                example.path("name").asText(),
                                String.join(", ", changes)))
                        .strip());
            }
        }
        report.path("notes").forEach(note -> out.println("Note: " + note.asText()));
        out.printf(
                Locale.ROOT,
                "%,d created, %,d updated, %,d unchanged.%s%n",
                report.path("created").asInt(),
                report.path("updated").asInt(),
                report.path("unchanged").asInt(),
                dryRun ? " This was a dry run: nothing was stored." : "");
        return CommandLine.ExitCode.OK;
    }

    private static int refused(JsonNode problem, PrintWriter err) {
        problem.path("errors")
                .forEach(error -> err.println("Row " + error.path("row").asInt() + ": "
                        + error.path("message").asText()));
        err.println("setpoint: "
                + (problem.has("errorCount")
                        ? "Nothing was stored, because of "
                                + Words.count(problem.path("errorCount").asInt(), "error") + "."
                        : problem.path("detail").asText()));
        return CommandLine.ExitCode.SOFTWARE;
    }

    private String query() {
        return Stream.concat(
                        Stream.of(
                                Map.entry("connection", connection),
                                Map.entry("model", model),
                                Map.entry("sheet", sheet),
                                Map.entry("dryRun", String.valueOf(dryRun))),
                        columns.stream().map(column -> Map.entry("column", column)))
                .map(pair -> pair.getKey() + "=" + URLEncoder.encode(pair.getValue(), UTF_8))
                .collect(joining("&"));
    }

    private byte[] bytes() {
        try (InputStream in = file.equals("-") ? System.in : Files.newInputStream(Path.of(file))) {
            byte[] bytes = in.readNBytes(Uploads.MAX_BYTES + 1);
            if (bytes.length > Uploads.MAX_BYTES) {
                throw Uploads.tooLarge();
            }
            return bytes;
        } catch (IOException e) {
            throw Problem.invalid(
                    "FILE", file + " cannot be read. Check that it exists, and is a file that you may open.");
        }
    }

    private String server() {
        String server = Optional.ofNullable(url)
                .map(URI::toString)
                .or(() -> variable("SETPOINT_URL"))
                .orElseGet(() -> "http://"
                        + variable("SETPOINT_HOST")
                                .filter(host -> !host.matches("0\\.0\\.0\\.0|.*:.*"))
                                .orElse("127.0.0.1")
                        + ":" + variable("SETPOINT_PORT").orElse("8080"));
        return server.replaceFirst("/+$", "");
    }

    private Secret token() {
        return Optional.ofNullable(token)
                .or(() -> variable("SETPOINT_TOKEN"))
                .or(() -> variable("SETPOINT_ADMIN_TOKEN"))
                .filter(given -> given.matches("\\p{Graph}+"))
                .map(Secret::new)
                .orElseThrow(() ->
                        Problem.invalid("SETPOINT_TOKEN", "Set this to an API token of an operator or an admin."));
    }

    private static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).map(String::strip).filter(value -> !value.isEmpty());
    }
}
