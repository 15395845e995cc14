package dev.setpoint.cellular.gl601;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.setpoint.cellular.wire.BinaryFrames;
import dev.setpoint.cellular.wire.Report;
import dev.setpoint.cellular.wire.Samples;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The values that the manual gives for its own frames. {@code VectorsTest} checks how those frames are cut up. */
class VectorMeaningsTest {
    private static final Path FILE = Path.of("../../shared/vectors/gl601.json");
    private static final Map<String, Metric> METRICS = Map.of(
            "celsius",
            Metric.TEMPERATURE,
            "humidity",
            Metric.HUMIDITY,
            "batteryPercent",
            Metric.BATTERY_PERCENT,
            "millivolts",
            Metric.BATTERY_VOLTAGE);

    private JsonNode vectors;

    @BeforeEach
    void load() throws IOException {
        assumeTrue(Files.exists(FILE), "There is no ../shared/vectors beside the repository");
        vectors = new ObjectMapper().readTree(FILE.toFile());
    }

    @Test
    void dataUnitsGiveThePublishedReadingsAndNoOthers() {
        List<JsonNode> units = vectors.valueStream()
                .map(vector -> vector.get("expected"))
                .flatMap(expected -> expected.findParents("hex").stream())
                .toList();

        assertThat(units).filteredOn(unit -> unit.findValue("celsius") != null).isNotEmpty();
        assertThat(units).allSatisfy(unit -> {
            Report report = (Report) BinaryFrames.parse(Samples.live(Samples.record(
                            0,
                            0,
                            0x22,
                            0,
                            Samples.unit(unit.get("id").asInt(), unit.get("hex").asText()))))
                    .orElseThrow();
            assertThat(Sample.in(report.records().get(0).units().get(0), 0))
                    .as("%s", unit)
                    .isEqualTo(samples(unit));
        });
    }

    @Test
    void theFieldsOfItmpAndEthHaveThePublishedNames() {
        List<JsonNode> frames = vectors.findParents("named");

        assertThat(frames).isNotEmpty().allSatisfy(frame -> {
            List<String> fields =
                    frame.get("params").valueStream().map(JsonNode::asText).toList();
            JsonNode named = frame.get("named");
            if (frame.get("command").asText().equals("ITMP")) {
                check(
                        AlarmLayout.INTERNAL.read(fields),
                        named,
                        "mode",
                        "low",
                        "high",
                        "validity",
                        "alarmInterval",
                        "checkInterval");
                return;
            }
            check(
                    AlarmLayout.SLOT_TEMPERATURE.read(fields),
                    named,
                    "tempMode",
                    "tempLow",
                    "tempHigh",
                    "tempValidity",
                    "tempAlarmInterval",
                    "checkInterval");
            check(
                    AlarmLayout.SLOT_HUMIDITY.read(fields),
                    named,
                    "humMode",
                    "humLow",
                    "humHigh",
                    "humValidity",
                    "humAlarmInterval");
            SettingValue sensor = SensorLayout.read(fields);
            assertThat(SensorType.of(sensor).map(SensorType::code))
                    .contains(named.get("type").asText());
            assertThat(sensor.option("mac").orElse(""))
                    .isEqualToIgnoringCase(named.get("sensorId").asText(""));
        });
    }

    private static void check(SettingValue alarm, JsonNode named, String mode, String... numbers) {
        List<String> ours = List.of("low", "high", "validitySeconds", "repeatSeconds", "checkSeconds");
        assertThat(alarm.isOn("enabled")).isEqualTo(named.get(mode).asInt() == 1);
        for (int index = 0; index < numbers.length; index++) {
            assertThat(alarm.fields())
                    .containsEntry(
                            ours.get(index),
                            FieldValue.of(named.get(numbers[index]).asLong()));
        }
    }

    private static List<Sample> samples(JsonNode unit) {
        Stream<JsonNode> sources = unit.has("sensors") ? unit.get("sensors").valueStream() : Stream.of(unit);
        return sources.map(source -> new Sample(
                        source.has("alarmId")
                                ? Reading.channelOf(source.get("alarmId").asInt())
                                : Reading.OWN_CHANNEL,
                        source.path("localEpoch").asLong(),
                        measurement(source)))
                .filter(sample -> !sample.measurement().values().isEmpty())
                .toList();
    }

    private static Measurement measurement(JsonNode source) {
        return METRICS.keySet().stream()
                .filter(source::has)
                .map(name -> Measurement.EMPTY.with(
                        METRICS.get(name),
                        source.get(name).decimalValue().movePointLeft(name.equals("millivolts") ? 3 : 0)))
                .reduce(Measurement.EMPTY, Measurement::and);
    }
}
