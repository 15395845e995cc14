package dev.setpoint.lorawan.dragino;

import static dev.setpoint.lorawan.dragino.Notation.DRIVER;
import static dev.setpoint.lorawan.dragino.Notation.NOW;
import static dev.setpoint.lorawan.dragino.Notation.firmware;
import static dev.setpoint.lorawan.dragino.Notation.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.Effect;
import dev.setpoint.domain.driver.Encoding;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.lorawan.Vectors;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class VectorsTest {
    private static final Map<Integer, String> MODES = Map.of(
            0,
            "none",
            1,
            "ds18b20",
            2,
            "tmp117",
            4,
            "contact",
            5,
            "light",
            6,
            "adc",
            8,
            "counter",
            9,
            "ds18b20Timestamped",
            10,
            "tmp117Timestamped",
            11,
            "sht31");
    private static final Map<String, Metric> METRICS = Map.of(
            "temperatureC", Metric.TEMPERATURE,
            "humidityPct", Metric.HUMIDITY,
            "extTemperatureC", Metric.PROBE_TEMPERATURE,
            "extHumidityPct", Metric.PROBE_HUMIDITY,
            "batteryMv", Metric.BATTERY_VOLTAGE,
            "illuminanceLx", Metric.ILLUMINANCE,
            "adcMv", Metric.INPUT_VOLTAGE,
            "pinHigh", Metric.CONTACT,
            "count", Metric.COUNT);

    @TestFactory
    Stream<DynamicTest> uplinks() throws IOException {
        return vectors("uplink", VectorsTest::checkUplink);
    }

    @TestFactory
    Stream<DynamicTest> downlinks() throws IOException {
        return vectors("downlink", VectorsTest::checkDownlink);
    }

    /** Those of the LHT65N and its light probe, and the status frame of any model. */
    private static Stream<DynamicTest> vectors(String direction, Consumer<JsonNode> check) throws IOException {
        JsonNode all = new ObjectMapper().readTree(Vectors.path("dragino.json").toFile());
        List<DynamicTest> tests = all.findParents("direction").stream()
                .filter(vector -> vector.path("direction").asText().equals(direction))
                .filter(vector -> vector.path("model").asText().matches("LHT65N(-E5)?")
                        || vector.at("/expected/kind").asText().equals("status"))
                .map(vector -> dynamicTest(vector.path("id").asText(), () -> check.accept(vector)))
                .toList();
        assertThat(tests).isNotEmpty();
        return tests.stream();
    }

    private static void checkUplink(JsonNode vector) {
        JsonNode expected = vector.path("expected");
        String kind = expected.path("kind").asText();
        Decoded decoded = DRIVER.decode(payload(vector), NOW);

        assertThat(decoded.understood()).isEqualTo(!kind.equals("undecodable"));
        assertThat(decoded.periodic())
                .isEqualTo(kind.equals("measurement")
                        && !expected.path("interruptTriggered").asBoolean());
        assertThat(decoded.findings())
                .filteredOn(finding -> !(finding instanceof Finding.Battery || finding instanceof Finding.RunsAtLeast))
                .containsExactlyElementsOf(findings(kind, expected));
        assertThat(decoded.summary())
                .contains(
                        expected.path("probeId").asText(),
                        expected.path("command").asText());
        if (expected.has("batteryStatus")) {
            assertThat(decoded.findings())
                    .contains(new Finding.Battery(
                            expected.path("batteryStatus").asText().endsWith("LOW")));
        }
        for (Finding.RunsAtLeast atLeast : decoded.all(Finding.RunsAtLeast.class)) {
            assertThat(atLeast.floor())
                    .isLessThanOrEqualTo(
                            Version.parse(vector.path("firmware").asText().replace(">=", "")));
        }
    }

    private static List<Finding> findings(String kind, JsonNode expected) {
        return switch (kind) {
            case "measurement" ->
                List.of(
                        new Finding.Live(measurement(expected)),
                        holds("externalSensor", MODES.get(expected.path("ext").asInt()), Evidence.VERIFIED));
            case "probeId" ->
                expected.has("extTemperatureC") ? List.of(new Finding.Live(measurement(expected))) : List.of();
            case "datalog" ->
                expected.path("records")
                        .valueStream()
                        .<Finding>map(record -> new Finding.Logged(
                                Instant.ofEpochSecond(record.path("deviceTime").asLong()), measurement(record)))
                        .toList();
            case "multiSample" -> List.of(holds("alarm", "multiSample", Evidence.OBSERVED));
            case "alarmConfig" -> List.of(holds("alarm", alarm(expected), Evidence.VERIFIED));
            case "status" ->
                List.of(
                        expected.path("model").asText().equals("LHT65N")
                                ? new Finding.Runs(
                                        Version.parse(expected.path("firmware").asText()))
                                : new Finding.OtherModel(expected.path("model").asText()));
            case "rebootNotice" -> List.of(new Finding.Restarts());
            default -> List.of();
        };
    }

    private static void checkDownlink(JsonNode vector) {
        JsonNode expected = vector.path("expected");
        Payload payload = payload(vector);
        List<Effect> effects = DRIVER.interpret(payload);
        switch (expected.path("command").asText()) {
            case "setInterval" ->
                checkBothWays("uplinkInterval", expected.path("seconds").asText(), payload);
            case "setExt" -> checkBothWays("externalSensor", sensor(expected), payload);
            case "setAlarm" -> checkBothWays("alarm", alarm(expected), payload);
            case "setBuiltInAlarm", "setAlarmCheckInterval", "setAlarmRange" -> checkBuiltIn(expected, payload);
            case "factoryReset" -> assertThat(effects).hasSize(3).allMatch(effect -> effect.value() == null);
            case "requestStatus" -> assertThat(DRIVER.versionRequest()).isEqualTo(payload);
            case "requestAlarmConfig" ->
                assertThat(DRIVER.readBack(new SettingKey("alarm"), value("probe"), firmware("1.3.1")))
                        .contains(payload);
            default -> {
                // Commands for other settings, and misprints, of which one is a valid command for unintended limits.
                if (expected.has("decodesAs")) {
                    assertThat(effects)
                            .extracting(Effect::value)
                            .containsExactly(value(alarm(expected.path("decodesAs"))));
                } else {
                    assertThat(effects).allMatch(effect -> expected.has("send") && effect.value() == null);
                }
            }
        }
    }

    private static void checkBuiltIn(JsonNode expected, Payload payload) {
        if (expected.has("checkMinutes")) {
            checkBothWays(
                    "alarm",
                    "builtIn" + limits(expected) + " checkSeconds="
                            + 60 * expected.path("checkMinutes").asInt(),
                    payload);
        } else {
            assertThat(DRIVER.interpret(payload)).containsExactly(new Effect(new SettingKey("alarm"), null));
        }
    }

    private static void checkBothWays(String key, String text, Payload payload) {
        assertThat(DRIVER.encode(new SettingKey(key), value(text), firmware("1.5.6")))
                .isEqualTo(new Encoding.Bytes(payload));
        assertThat(DRIVER.interpret(payload)).containsExactly(new Effect(new SettingKey(key), value(text)));
    }

    private static String sensor(JsonNode expected) {
        return MODES.get(expected.path("ext").asInt())
                + (expected.has("edge") ? " edge=" + lowerCase(expected.path("edge")) : "")
                + (expected.has("powerMs") ? " powerMs=" + expected.path("powerMs") : "");
    }

    private static String alarm(JsonNode expected) {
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

    private static String limits(JsonNode expected) {
        return " low=" + expected.path("lowC") + " high=" + expected.path("highC");
    }

    private static String lowerCase(JsonNode text) {
        return text.asText().toLowerCase(Locale.ROOT);
    }

    private static Measurement measurement(JsonNode expected) {
        Map<Metric, BigDecimal> values = new EnumMap<>(Metric.class);
        METRICS.forEach((name, metric) -> {
            JsonNode value = expected.path(name);
            if (expected.hasNonNull(name)) {
                BigDecimal number =
                        value.isBoolean() ? BigDecimal.valueOf(value.asInt()) : new BigDecimal(value.asText());
                values.put(metric, name.endsWith("Mv") ? number.movePointLeft(3) : number);
            }
        });
        return new Measurement(values);
    }

    private static Finding holds(String key, String text, Evidence evidence) {
        return new Finding.Holds(new SettingKey(key), value(text), evidence);
    }

    private static Payload payload(JsonNode vector) {
        return new Payload(vector.path("fport").asInt(), vector.path("hex").asText());
    }
}
