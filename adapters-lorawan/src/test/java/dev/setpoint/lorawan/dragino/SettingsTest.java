package dev.setpoint.lorawan.dragino;

import static dev.setpoint.lorawan.dragino.Notation.DRIVER;
import static dev.setpoint.lorawan.dragino.Notation.decode;
import static dev.setpoint.lorawan.dragino.Notation.valid;
import static dev.setpoint.lorawan.dragino.Notation.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.driver.AlarmTraffic;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.setting.SettingKey;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    private static final SettingKey ALARM = new SettingKey("alarm");
    private static final SettingKey SENSOR = new SettingKey("externalSensor");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            uplinkInterval | 5                                    | from 6 to 4294967 s
            uplinkInterval | 4294968                              | from 6 to 4294967 s
            alarm          | builtIn low=2.5 high=8               | The nearest value is 3 °C
            alarm          | builtIn low=-41 high=8               | from -40 to 125 °C
            alarm          | builtIn low=2 high=8 checkSeconds=90 | steps of 60 s
            alarm          | probe low=2.001 high=8               | steps of 0.01 °C
            alarm          | probe low=2 high=126                 | from -55 to 125 °C
            alarm          | probe low=2 high=8 checkSeconds=256  | from 1 to 255 s
            alarm          | fluctuation delta=0.5                | from 1 to 180 °C
            externalSensor | counter edge=both                    | falling, rising
            externalSensor | ext14                                | Use one of: none, ds18b20
            """)
    void refusesWhatTheDeviceCannotHold(String key, String text, String remedy) {
        assertThatThrownBy(() -> valid(key, text)).isInstanceOf(Problem.class).hasMessageContaining(remedy);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            uplinkInterval | 600                                    | every 10 min
            uplinkInterval | 0.5                                    | every 0.5 s
            uplinkInterval | off                                    | unknown
            externalSensor | ds18b20                                | DS18B20 probe
            externalSensor | contact                                | contact
            externalSensor | counter edge=rising                    | pulse counter, rising edge
            externalSensor | adc powerMs=500                        | voltage input, powered for 500 ms
            externalSensor | ext14                                  | unknown mode ext14
            alarm          | off                                    | off
            alarm          | probe low=-25 high=-15 checkSeconds=60 | probe outside -25 to -15 °C, checked every 1 min
            alarm          | probe high=300.5                       | probe above 300.5 °C
            alarm          | builtIn                                | built-in sensor alarm
            alarm          | fluctuation delta=2 checkSeconds=10    | probe change of 2 °C, checked every 10 s
            alarm          | multiSample                            | several samples per uplink
            alarm          | multiSample samples=9 sensor=builtIn checkSeconds=60 low=2 high=8 alarmEnabled=true | 9 samples per uplink, built-in sensor, taken every 1 min, alarm outside 2 to 8 °C
            alarm          | 7                                      | unknown
            """)
    void describesWholeAndPartialValues(String key, String text, String words) {
        assertThat(DRIVER.describe(new SettingKey(key), value(text))).isEqualTo(words);
    }

    /** The built-in sensor reads 21 °C, and the probe 8 °C or nothing. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0320 |                                           | 60  | false
            0320 | off                                       |     |
            0320 | probe low=2 high=8.01 checkSeconds=60     |     |
            0320 | probe low=2 high=8 checkSeconds=60        | 60  | true
            0320 | probe low=8 high=9 checkSeconds=10        | 60  | true
            0320 | probe low=2 high=5 checkSeconds=45        | 90  | true
            0320 | probe low=2 high=5 checkSeconds=200       | 200 | true
            0320 | probe low=2 high=5 checkSeconds=0         | 60  | false
            0320 | probe                                     | 60  | false
            7FFF | probe low=2 high=9 checkSeconds=120       | 120 | false
            0320 | builtIn low=10 high=22 checkSeconds=300   |     |
            0320 | builtIn low=2 high=21 checkSeconds=300    | 300 | true
            0320 | fluctuation delta=2 checkSeconds=10       | 60  | false
            0320 | multiSample                               | 60  | false
            0320 | multiSample alarmEnabled=false            |     |
            0320 | multiSample sensor=ds18b20 low=2 high=9 checkSeconds=60 alarmEnabled=true |    |
            0320 | multiSample sensor=builtIn low=2 high=9 checkSeconds=60 alarmEnabled=true | 60 | false
            """)
    void tellsWhetherAnAlarmMayBeSending(String probe, String alarm, Integer repeatSeconds, Boolean certain) {
        Measurement measurement =
                decode(2, "CBB8 0834 01F4 01" + probe + "7FFF").live().orElseThrow();

        assertThat(DRIVER.alarmTraffic(measurement, alarm == null ? Map.of() : Map.of(ALARM, value(alarm))))
                .isEqualTo(Optional.ofNullable(repeatSeconds)
                        .map(seconds -> new AlarmTraffic(Duration.ofSeconds(seconds), certain)));
    }

    @ParameterizedTest
    @CsvSource({
        "probe low=2 high=8, none",
        "probe low=2 high=8, contact",
        "fluctuation delta=2, counter",
        "multiSample sensor=tmp117 samples=5 low=2 high=8, light"
    })
    void refusesAProbeAlarmWithoutAProbe(String alarm, String sensor) {
        assertThatThrownBy(() -> Notation.DRIVERS.validate(
                        List.of("LHT65N"), Map.of(ALARM, value(alarm), SENSOR, value(sensor))))
                .isInstanceOfSatisfying(
                        Problem.class, problem -> assertThat(problem.field()).contains("settings.alarm.mode"));
    }

    @Test
    void acceptsOtherCombinations() {
        assertThat(List.of(
                        Map.of(ALARM, value("probe")),
                        Map.of(SENSOR, value("none")),
                        Map.of(ALARM, value("probe"), SENSOR, value("tmp117Timestamped")),
                        Map.of(ALARM, value("builtIn"), SENSOR, value("contact")),
                        Map.of(ALARM, value("multiSample sensor=builtIn"), SENSOR, value("none"))))
                .flatMap(DRIVER::conflicts)
                .isEmpty();
    }
}
