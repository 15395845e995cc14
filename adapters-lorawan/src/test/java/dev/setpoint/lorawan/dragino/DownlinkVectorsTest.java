package dev.setpoint.lorawan.dragino;

import static dev.setpoint.lorawan.dragino.Notation.NOW;
import static dev.setpoint.lorawan.dragino.Notation.firmware;
import static dev.setpoint.lorawan.dragino.Notation.value;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.domain.action.Action;
import dev.setpoint.domain.driver.Effect;
import dev.setpoint.domain.driver.Encoding;
import dev.setpoint.domain.driver.Explanation;
import dev.setpoint.domain.driver.Occasion;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.io.IOException;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class DownlinkVectorsTest {
    private static final Map<String, String> SWITCHES = Map.of(
            "setConfirmed",
            "confirmedUplinks",
            "setProbeId",
            "probeId",
            "setTimeSync",
            "timeSync",
            "setNoAckReplay",
            "replay",
            "setLedAlarm",
            "ledAlarm");
    private static final Map<String, String> PLAIN_ACTIONS = Map.of(
            "reboot",
            "reboot",
            "factoryReset",
            "factoryReset",
            "clearDatalog",
            "eraseLog",
            "requestStatus",
            "requestStatus",
            "requestAlarmConfig",
            "readAlarm");

    /** These are explained, and never sent, because their sources are in doubt. */
    private static final Set<String> WITHHELD = Set.of("sub-band-24", "lht52-status-request");

    @TestFactory
    Stream<DynamicTest> areWrittenOrRefused() throws IOException {
        return Vector.each("downlink", vector -> {
            JsonNode expected = vector.expected();
            if (expected.has("decodesAs")) {
                assertThat(vector.driver().interpret(vector.payload()))
                        .extracting(Effect::value)
                        .containsExactly(value(Vector.alarm(expected.path("decodesAs"))));
            } else if (expected.has("send")
                    || WITHHELD.contains(vector.json().path("id").asText())) {
                assertThat(encode(vector, raw(vector), NOW)).isInstanceOf(Encoding.Unsupported.class);
                assertThat(vector.driver().explainDownlink(vector.payload()).remarks())
                        .isNotEmpty();
            } else {
                assertThat(encode(vector)).isEqualTo(new Encoding.Bytes(vector.payload()));
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> areExplained() throws IOException {
        return Vector.each("downlink", vector -> {
            Explanation explanation = vector.driver().explainDownlink(vector.payload());
            String text = explanation.parts().stream()
                    .map(part -> " " + part.meaning())
                    .collect(joining());

            assertThat(explanation.parts().stream().map(Explanation.Part::hex).collect(joining()))
                    .isEqualTo(vector.payload().hex());
            assertThat(explanation.understood() || vector.expected().has("send"))
                    .isTrue();
            vector.expected().properties().stream()
                    .filter(field -> field.getValue().isNumber()
                            && !field.getKey().matches("mode|replyFport")
                            && !(field.getKey().equals("ext")
                                    && vector.expected().has("count")))
                    .forEach(field -> assertThat(text)
                            .as(field.getKey())
                            .contains(" "
                                    + (field.getKey().matches("from|to|unixSeconds")
                                            ? Instant.ofEpochSecond(
                                                    field.getValue().asLong())
                                            : field.getValue())));
        });
    }

    private static Encoding encode(Vector vector) {
        JsonNode expected = vector.expected();
        String command = expected.path("command").asText();
        if (SWITCHES.containsKey(command) && !expected.has("retries")) {
            return write(vector, SWITCHES.get(command), expected.path("enabled").asText());
        }
        if (PLAIN_ACTIONS.containsKey(command)) {
            return encode(vector, Action.named(PLAIN_ACTIONS.get(command)), NOW);
        }
        return switch (command) {
            case "setInterval" ->
                write(vector, "uplinkInterval", expected.path("seconds").asText());
            case "setRejoinInterval" ->
                write(
                        vector,
                        "rejoinInterval",
                        "" + 60 * expected.path("minutes").asInt());
            case "setRecordPeriod" ->
                write(vector, "logInterval", "" + 60 * expected.path("minutes").asInt());
            case "setTimeSyncInterval" ->
                write(
                        vector,
                        "timeSyncPeriod",
                        "" + 86_400 * expected.path("days").asInt());
            case "setResponseLevel" ->
                write(vector, "responseLevel", expected.path("level").asInt() == 0 ? "none" : "all");
            case "setAdr" ->
                write(vector, "adr", expected.has("dataRate") ? "off dataRate=" + expected.path("dataRate") : "on");
            case "setExt" ->
                write(
                        vector,
                        "externalSensor",
                        Vector.MODES.get(expected.path("ext").asInt())
                                + (expected.has("edge") ? " edge=" + Vector.lowerCase(expected.path("edge")) : "")
                                + (expected.has("powerMs") ? " powerMs=" + expected.path("powerMs") : ""));
            case "setAlarm" -> write(vector, "alarm", Vector.alarm(expected));
            case "setBuiltInAlarm" ->
                expected.has("lowC")
                        ? write(
                                vector,
                                "alarm",
                                "builtIn" + Vector.limits(expected) + " checkSeconds="
                                        + 60 * expected.path("checkMinutes").asInt())
                        : encode(vector, raw(vector), NOW);
            case "setTime" ->
                encode(
                        vector,
                        Action.named("setClock"),
                        Instant.ofEpochSecond(expected.path("unixSeconds").asLong()));
            case "setDate" ->
                encode(
                        vector,
                        Action.named("setClock"),
                        Instant.parse(expected.path("dateTime").asText() + "Z"));
            case "setCount" -> encode(vector, Notation.action("setCounter count=" + expected.path("count")), NOW);
            case "pollDatalog" ->
                encode(
                        vector,
                        Notation.action("pollLog from=%s to=%s"
                                .formatted(
                                        Instant.ofEpochSecond(
                                                expected.path("from").asLong()),
                                        Instant.ofEpochSecond(
                                                expected.path("to").asLong()))),
                        NOW);
            default -> encode(vector, raw(vector), NOW);
        };
    }

    private static Encoding write(Vector vector, String key, String text) {
        assertThat(vector.driver().interpret(vector.payload()))
                .containsExactly(new Effect(new SettingKey(key), value(text)));
        return vector.driver().encode(new SettingKey(key), value(text), firmwareOf(vector));
    }

    private static Encoding encode(Vector vector, Action action, Instant at) {
        return vector.driver().encode(action, new Occasion(firmwareOf(vector), at, Map.of()));
    }

    private static Action raw(Vector vector) {
        return new Action(
                "rawDownlink",
                SettingValue.EMPTY.with("hex", FieldValue.of(vector.payload().hex())));
    }

    private static Firmware firmwareOf(Vector vector) {
        return firmware(vector.driver().model().equals("LHT65") ? "1.7" : "1.5.6");
    }
}
