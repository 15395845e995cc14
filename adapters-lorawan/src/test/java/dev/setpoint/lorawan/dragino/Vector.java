package dev.setpoint.lorawan.dragino;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.lorawan.Vectors;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** One of the published or constructed payloads, with its model-labelled meaning. */
record Vector(JsonNode json) {
    static final Map<Integer, String> MODES = Map.ofEntries(
            Map.entry(0, "none"),
            Map.entry(1, "ds18b20"),
            Map.entry(2, "tmp117"),
            Map.entry(4, "contact"),
            Map.entry(5, "light"),
            Map.entry(6, "adc"),
            Map.entry(7, "counter16"),
            Map.entry(8, "counter"),
            Map.entry(9, "ds18b20Timestamped"),
            Map.entry(10, "tmp117Timestamped"),
            Map.entry(11, "sht31"));

    /** Makes a test of every vector of a direction. None is ruled out. */
    static Stream<DynamicTest> each(String direction, Consumer<Vector> check) throws IOException {
        List<DynamicTest> tests = new ObjectMapper()
                .readTree(Vectors.path("dragino.json").toFile())
                .valueStream()
                .filter(json -> json.path("direction").asText().equals(direction))
                .map(json -> DynamicTest.dynamicTest(json.path("id").asText(), () -> check.accept(new Vector(json))))
                .toList();
        assertThat(tests).isNotEmpty();
        return tests.stream();
    }

    static String alarm(JsonNode expected) {
        String check = " checkSeconds=" + expected.path("sampleSeconds");
        return switch (expected.path("mode").asInt()) {
            case 0 -> "off";
            case 1 -> "probe" + check + limits(expected);
            case 2 -> "fluctuation" + check + " delta=" + expected.path("deltaC");
            default ->
                "multiSample" + check + limits(expected)
                        + " sensor=%s samples=%s alarmEnabled=%s"
                                .formatted(
                                        lowerCase(expected.path("sensor")),
                                        expected.path("samples"),
                                        expected.path("alarmEnabled"));
        };
    }

    static String limits(JsonNode expected) {
        return " low=" + expected.path("lowC") + " high=" + expected.path("highC");
    }

    static String lowerCase(JsonNode text) {
        return text.asText().toLowerCase(Locale.ROOT);
    }

    DeviceDriver driver() {
        return Notation.DRIVERS.of(json.path("model").asText());
    }

    Payload payload() {
        return new Payload(json.path("fport").asInt(), json.path("hex").asText());
    }

    JsonNode expected() {
        return json.path("expected");
    }
}
