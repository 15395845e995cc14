package dev.setpoint.cellular.gl601;

import static dev.setpoint.cellular.gl601.Values.COLD;
import static dev.setpoint.cellular.gl601.Values.DAMP;
import static dev.setpoint.cellular.gl601.Values.DRIVER;
import static dev.setpoint.cellular.gl601.Values.EDDYSTONE;
import static dev.setpoint.cellular.gl601.Values.HUMIDITY;
import static dev.setpoint.cellular.gl601.Values.INTERNAL;
import static dev.setpoint.cellular.gl601.Values.OFF;
import static dev.setpoint.cellular.gl601.Values.SENSOR;
import static dev.setpoint.cellular.gl601.Values.SLOT_IN_USE;
import static dev.setpoint.cellular.gl601.Values.TEMPERATURE;
import static dev.setpoint.cellular.gl601.Values.UNKNOWN;
import static dev.setpoint.cellular.gl601.Values.WTH301;
import static dev.setpoint.cellular.gl601.Values.valid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.setpoint.cellular.wire.Samples;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.driver.Conflict;
import dev.setpoint.domain.driver.DialIn;
import dev.setpoint.domain.driver.Effect;
import dev.setpoint.domain.driver.Encoding;
import dev.setpoint.domain.driver.Explanation;
import dev.setpoint.domain.driver.Occasion;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SettingsTest {
    @Test
    void refusesWhatTheDeviceCannotHold() {
        List<Map<String, Number>> wrong = List.of(
                Map.of("low", 8, "high", 8),
                Map.of("low", 2.5),
                Map.of("low", -41),
                Map.of("high", 81),
                Map.of("repeatSeconds", 29),
                Map.of("validitySeconds", 31),
                Map.of("checkSeconds", 0));
        for (Map<String, Number> fields : wrong) {
            assertThatThrownBy(() -> valid(TEMPERATURE, fields))
                    .as("%s", fields)
                    .isInstanceOf(Problem.class);
        }
        assertThat(valid(INTERNAL, Map.of("validitySeconds", 86_400)).isOn("enabled"))
                .isTrue();
    }

    @Test
    void everySettingSurvivesEncodingAndInterpreting() {
        assertThat(DRIVER.settings()).hasSize(31).allSatisfy(spec -> {
            for (SettingValue value :
                    spec.forms().size() > 1 ? List.of(OFF, WTH301) : List.of(spec.validate(SettingValue.EMPTY))) {
                assertThat(DRIVER.interpret(DRIVER.encode(spec.key(), value, UNKNOWN)
                                .ifKnown()
                                .orElseThrow()))
                        .containsExactly(new Effect(spec.key(), value));
            }
        });
    }

    @Test
    void commandsHoldMasks() {
        assertThat(text(DRIVER.encode(
                        INTERNAL, valid(INTERNAL, Map.of("low", -10, "high", 65, "validitySeconds", 10)), UNKNOWN)))
                .isEqualTo("AT@ITMP=********,,1,-10,65,10,0,5,####$");
        assertThat(text(DRIVER.encode(DialIn.CHANGE_PASSWORD, new Occasion(UNKNOWN, Samples.NOW, Map.of()))))
                .isEqualTo("AT@CFG=********,********,,,,,,,,####$");
        assertThat(DRIVER.versionRequest()).contains(Payload.ofText("AT@RTO=********,8,,,,,####$"));
        assertThat(DRIVER.readBack(HUMIDITY, SettingValue.EMPTY, UNKNOWN))
                .contains(Payload.ofText("AT@ETH?********,,,####$"));
        assertThat(DRIVER.encode(ClockOffset.KEY, COLD, UNKNOWN)).isInstanceOf(Encoding.Unsupported.class);
    }

    @Test
    void oneCommandCarriesAllThatIsDesiredOfASlot() {
        assertThat(among(Map.of(SENSOR, WTH301, HUMIDITY, DAMP), Map.of()))
                .isEqualTo("AT@ETH=********,3," + SLOT_IN_USE + ",####$");
        assertThat(among(Map.of(), Map.of(SENSOR, WTH301))).isEqualTo("AT@ETH=********,3,,,1,2,8,10,300,,,,,,5,####$");
        assertThat(among(Map.of(SENSOR, OFF, HUMIDITY, DAMP), Map.of()))
                .isEqualTo("AT@ETH=********,3,0,,,,,,,,,,,,,####$");
    }

    @Test
    void eddystoneNeverGetsAHumidityAlarm() {
        String command = among(Map.of(HUMIDITY, DAMP), Map.of(SENSOR, EDDYSTONE));

        assertThat(command).isEqualTo("AT@ETH=********,3,,,1,2,8,10,300,0,,,,,5,####$");
        assertThat(DRIVER.interpret(Payload.ofText(command)))
                .containsExactly(new Effect(TEMPERATURE, COLD), new Effect(HUMIDITY, null));
        assertThat(among(Map.of(SENSOR, WTH301, HUMIDITY, DAMP), Map.of(SENSOR, EDDYSTONE)))
                .contains(SLOT_IN_USE);
    }

    @Test
    void alarmsGiveWayToTheSensor() {
        SettingValue disabled = DAMP.with("enabled", FieldValue.of(false));

        assertThat(DRIVER.conflicts(Map.of(SENSOR, OFF, TEMPERATURE, COLD, HUMIDITY, disabled)))
                .extracting(Conflict::kind)
                .containsExactly(Conflict.Kind.VACANT, Conflict.Kind.VACANT);
        assertThat(DRIVER.conflicts(Map.of(SENSOR, EDDYSTONE, HUMIDITY, DAMP)))
                .extracting(Conflict::kind)
                .containsExactly(Conflict.Kind.YIELDING);
        assertThat(DRIVER.conflicts(Map.of(SENSOR, EDDYSTONE, TEMPERATURE, COLD, HUMIDITY, disabled)))
                .isEmpty();
    }

    @Test
    void describesWholeAndPartialValues() {
        assertThat(DRIVER.describe(TEMPERATURE, COLD)).isEqualTo("2 to 8 °C for 10 s, repeats every 5 min");
        assertThat(DRIVER.describe(SENSOR, WTH301)).isEqualTo("WTH301 78:05:41:2A:9C:0E");
        assertThat(DRIVER.describe(SENSOR, OFF)).isEqualTo("none");
        assertThat(DRIVER.describe(INTERNAL, COLD.with("enabled", FieldValue.of(false))))
                .isEqualTo("off");
        assertThat(DRIVER.describe(HUMIDITY, SettingValue.EMPTY.with("high", FieldValue.of(250))))
                .isEqualTo("? to 250 %RH");
    }

    @Test
    void explanationsShowNoPassword() {
        for (String text : List.of(
                "AT@CFG=hush-hush,hush-more,,,,,,,,0001$",
                "AT@ITMP=,hush-hush,1,2,8,10,0,5,0001$",
                "AT@APN=hush-hush,net,hush,0001$",
                "AT@ETH?hush-hush")) {
            Payload payload = Payload.ofText(text);
            for (Explanation shown :
                    List.of(DRIVER.explainDownlink(payload), DRIVER.explainUplink(payload, Samples.NOW))) {
                assertThat(shown.toString())
                        .doesNotContain("hush", Payload.ofText("hush").hex());
            }
        }
        assertThat(DRIVER.explainDownlink(Payload.ofText("AT@ETH=hush-hush,3," + SLOT_IN_USE + ",0001$"))
                        .parts())
                .hasSize(17)
                .extracting(Explanation.Part::meaning)
                .contains("7805412A9C0E");
    }

    private static String among(Map<SettingKey, SettingValue> desired, Map<SettingKey, SettingValue> held) {
        return text(DRIVER.encodeAmong(TEMPERATURE, COLD, desired, held, UNKNOWN));
    }

    private static String text(Encoding encoding) {
        return encoding.ifKnown().flatMap(Payload::text).orElseThrow();
    }
}
