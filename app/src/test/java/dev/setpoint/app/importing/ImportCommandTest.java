package dev.setpoint.app.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.setpoint.app.cli.ImportCommand;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class ImportCommandTest extends WithImports {

    @Test
    void theCommandImportsIntoARunningServer(@TempDir Path folder) throws IOException {
        String good = Files.writeString(folder.resolve("good file.csv"), PLAIN).toString();
        String bad = Files.writeString(folder.resolve("bad.csv"), PLAIN + "8.6126E+14")
                .toString();
        String token = customer.api().headers().get("Authorization").substring("Bearer ".length());

        assertThat(command(0, token, "--dry-run", good)).contains("Kühlraum", "nothing was stored");
        assertThat(command(1, token, bad)).contains("Row 3: id: A spreadsheet");
        assertThat(command(1, "wrong", good)).contains("token is missing, wrong or revoked");
        assertThat(command(2, token, folder.resolve("none.csv").toString())).contains("cannot be read");
        assertThat(command(0, token, good)).contains("1 created");
    }

    private String command(int exitCode, String token, String... more) {
        StringWriter output = new StringWriter();
        PrintWriter printer = new PrintWriter(output);
        String[] arguments = Stream.concat(
                        Stream.of(
                                "--url",
                                rig.anonymous().base(),
                                "--tenant",
                                customer.id(),
                                "--token",
                                token,
                                "--model",
                                "LHT65N"),
                        Stream.of(more))
                .toArray(String[]::new);
        assertThat(new CommandLine(new ImportCommand())
                        .setOut(printer)
                        .setErr(printer)
                        .execute(arguments))
                .as("%s", output)
                .isEqualTo(exitCode);
        return output.toString();
    }
}
