package dev.setpoint.app.cli;

import static java.util.Objects.requireNonNull;

import dev.setpoint.app.server.Models;
import dev.setpoint.domain.driver.Direction;
import dev.setpoint.domain.driver.Explanation;
import dev.setpoint.domain.driver.Payload;
import java.io.PrintWriter;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "decode",
        description =
                "Explains an uplink or a downlink field by field. It exits with 1 if the model has no such payload.")
final class DecodeCommand implements Callable<Integer> {
    @Option(
            names = {"-m", "--model"},
            description = "The device's model (default: ${DEFAULT-VALUE}).")
    private String model = "LHT65N";

    @Option(
            names = {"-p", "--port"},
            description = "The FPort (default: ${DEFAULT-VALUE}).")
    private int port = Direction.USUAL_PORT;

    @Option(
            names = {"-d", "--downlink"},
            description = "Reads it as a command to the device.")
    private boolean downlink;

    @Parameters(arity = "1..*", paramLabel = "PAYLOAD", description = "The bytes, in hex or base64.")
    private List<String> words = new ArrayList<>();

    @Spec
    private @Nullable CommandSpec spec;

    @Override
    public Integer call() {

        Payload payload = Payload.parse("payload", port, String.join(" ", words));
        Explanation explanation = (downlink ? Direction.DOWNLINK : Direction.UPLINK)
                .explain(Models.drivers().of(model), payload, Clock.systemUTC().instant());
        print(explanation, requireNonNull(spec).commandLine().getOut());
        return explanation.understood() ? 0 : 1;
    }

    private static void print(Explanation explanation, PrintWriter out) {
        out.println(explanation.summary());
        String row = "  %-" + widest(explanation, Explanation.Part::offsets) + "s  %-"
                + widest(explanation, Explanation.Part::hex) + "s  %-" + widest(explanation, Explanation.Part::name)
                + "s  %s%n";
        explanation.parts().forEach(part -> out.printf(row, part.offsets(), part.hex(), part.name(), part.meaning()));
        explanation.remarks().forEach(out::println);
        out.flush();
    }

    private static int widest(Explanation explanation, Function<Explanation.Part, String> column) {
        return explanation.parts().stream()
                .map(column)
                .mapToInt(String::length)
                .max()
                .orElse(1);
    }
}
