package dev.setpoint.lorawan.dragino;

import static dev.setpoint.lorawan.dragino.Notation.NOW;
import static dev.setpoint.lorawan.dragino.Notation.value;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.domain.action.Action;
import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.Explanation;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.driver.Reception;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.SettingKey;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class UplinkVectorsTest {
    private static final Map<String, Metric> METRICS = Map.of(
            "temperatureC",
            Metric.TEMPERATURE,
            "humidityPct",
            Metric.HUMIDITY,
            "extTemperatureC",
            Metric.PROBE_TEMPERATURE,
            "extHumidityPct",
            Metric.PROBE_HUMIDITY,
            "batteryMv",
            Metric.BATTERY_VOLTAGE,
            "illuminanceLx",
            Metric.ILLUMINANCE,
            "adcMv",
            Metric.INPUT_VOLTAGE,
            "pinHigh",
            Metric.CONTACT,
            "count",
            Metric.COUNT,
            "motion",
            Metric.MOTION);

    /** Only with the spacing of its samples does a multi-sample frame yield readings. */
    private static final Reception SAMPLING =
            new Reception(NOW, null, null, Map.of(new SettingKey("alarm"), value("multiSample checkSeconds=60")));

    @TestFactory
    Stream<DynamicTest> areDecoded() throws IOException {
        return Vector.each("uplink", vector -> {
            JsonNode expected = vector.expected();
            String kind = expected.path("kind").asText();
            Decoded decoded = vector.driver().decode(vector.payload(), SAMPLING);

            assertThat(decoded.understood()).isEqualTo(!kind.equals("undecodable"));
            assertThat(decoded.periodic())
                    .isEqualTo(kind.equals("measurement")
                            && !expected.path("interruptTriggered").asBoolean()
                            && !expected.path("motion").asBoolean());
            assertThat(decoded.findings())
                    .filteredOn(finding -> !(finding instanceof Finding.Battery
                            || finding instanceof Finding.RunsAtLeast
                            || finding instanceof Finding.Warning
                            || finding instanceof Finding.Unclear))
                    .containsExactlyInAnyOrderElementsOf(findings(kind, vector));
            if (expected.has("batteryStatus")) {
                assertThat(decoded.findings())
                        .contains(new Finding.Battery(
                                expected.path("batteryStatus").asText().endsWith("LOW")));
            }
            for (Finding.RunsAtLeast atLeast : decoded.all(Finding.RunsAtLeast.class)) {
                assertThat(atLeast.floor())
                        .isLessThanOrEqualTo(Version.parse(
                                vector.json().path("firmware").asText().replace(">=", "")));
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> areExplained() throws IOException {
        return Vector.each("uplink", vector -> {
            JsonNode expected = vector.expected();
            Explanation explanation = vector.driver().explainUplink(vector.payload(), NOW);
            String text = explanation.summary()
                    + explanation.parts().stream()
                            .map(part -> " " + part.meaning())
                            .collect(joining());

            assertThat(explanation.parts().stream().map(Explanation.Part::hex).collect(joining()))
                    .isEqualTo(vector.payload().hex());
            assertThat(text)
                    .contains(
                            expected.path("probeId").asText(),
                            expected.path("command").asText(),
                            expected.path("band").asText().replace('_', '-'),
                            expected.path("durationRaw").asText(),
                            expected.path("batteryMv").asText());
            expected.findValues("deviceTime")
                    .forEach(time -> assertThat(text)
                            .contains(Instant.ofEpochSecond(time.asLong()).toString()));
            Stream.concat(
                            expected.findValues("temperatureC").stream(),
                            expected.path("temperaturesC").valueStream())
                    .forEach(degrees ->
                            assertThat(text).contains(" " + new BigDecimal(degrees.asText()).setScale(2) + " °C"));
            assertThat(text.contains("cable off"))
                    .isEqualTo(!expected.path("cableConnected").asBoolean(true));
            assertThat(text.contains("clock synced"))
                    .isEqualTo(expected.path("timeSynced").asBoolean());
        });
    }

    private static List<Finding> findings(String kind, Vector vector) {
        JsonNode expected = vector.expected();
        List<Finding> findings = new ArrayList<>();
        switch (kind) {
            case "measurement" -> {
                findings.add(new Finding.Live(measurement(expected)));
                findings.addAll(holds(
                        vector,
                        "externalSensor",
                        Vector.MODES.get(expected.path("ext").asInt()),
                        Evidence.VERIFIED));
                if (expected.path("timeRequested").asBoolean()) {
                    findings.add(new Finding.Requests(Action.named("setClock")));
                }
            }
            case "probeId" -> {
                findings.addAll(holds(vector, "probeId", "true", Evidence.OBSERVED));
                if (expected.has("extTemperatureC")) {
                    findings.add(new Finding.Live(measurement(expected)));
                }
            }
            case "datalog" -> {
                expected.path("records")
                        .forEach(record -> findings.add(new Finding.Logged(
                                Instant.ofEpochSecond(record.path("deviceTime").asLong()), measurement(record))));
                findings.addAll(
                        expected.at("/records/0/noAckReplay").asBoolean()
                                ? holds(vector, "replay", "true", Evidence.OBSERVED)
                                : List.of(new Finding.LogReply()));
            }
            case "multiSample" -> {
                String sensor = Map.of("DS18B20", "ds18b20", "TMP117", "tmp117", "BUILT_IN", "builtIn")
                        .get(expected.path("sensor").asText());
                findings.addAll(holds(vector, "alarm", "multiSample sensor=" + sensor, Evidence.OBSERVED));
                Metric metric = expected.path("sensor").asText().equals("BUILT_IN")
                        ? Metric.TEMPERATURE
                        : Metric.PROBE_TEMPERATURE;
                JsonNode samples = expected.path("temperaturesC");
                for (int i = 0; i < samples.size(); i++) {
                    findings.add(new Finding.Sampled(
                            NOW.minusSeconds(60L * (samples.size() - 1 - i)),
                            Measurement.EMPTY.with(
                                    metric, new BigDecimal(samples.get(i).asText()))));
                }
            }
            case "alarmConfig" -> findings.addAll(holds(vector, "alarm", Vector.alarm(expected), Evidence.VERIFIED));
            case "status" ->
                findings.add(
                        new Finding.Runs(Version.parse(expected.path("firmware").asText())));
            case "echo" ->
                findings.add(new Finding.Echo(
                        new Payload(2, expected.path("command").asText()),
                        !expected.path("acceptedFlag").asBoolean(true)));
            case "rebootNotice" -> findings.add(new Finding.Restarts());
            default -> assertThat(kind).isIn("filler", "undecodable");
        }
        return findings;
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

    /** A model says nothing about a setting that it is not known to have. */
    private static List<Finding> holds(Vector vector, String key, String text, Evidence evidence) {
        return vector
                .driver()
                .setting(new SettingKey(key))
                .<Finding>map(spec -> new Finding.Holds(spec.key(), value(text), evidence))
                .stream()
                .toList();
    }
}
