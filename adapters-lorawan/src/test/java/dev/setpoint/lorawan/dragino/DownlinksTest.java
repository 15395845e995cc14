package dev.setpoint.lorawan.dragino;

import static dev.setpoint.lorawan.dragino.Notation.DRIVER;
import static dev.setpoint.lorawan.dragino.Notation.firmware;
import static dev.setpoint.lorawan.dragino.Notation.text;
import static dev.setpoint.lorawan.dragino.Notation.valid;
import static dev.setpoint.lorawan.dragino.Notation.value;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.driver.Effect;
import dev.setpoint.domain.driver.Encoding;
import dev.setpoint.domain.driver.Occasion;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.firmware.Versions;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DownlinksTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            uplinkInterval | 6                                     | ?      | 01000006
            uplinkInterval | 4294967                               | 1.2.0  | 01418937
            externalSensor | none                                  | ?      | A200
            externalSensor | ds18b20                               | ?      | A201
            externalSensor | tmp117                                | 1.3.0+ | A202
            externalSensor | contact                               | 1.3.0  | A20401
            externalSensor | contact edge=rising                   | 1.3.0  | A20403
            externalSensor | light                                 | ?      | A205
            externalSensor | adc powerMs=65535                     | ?      | A206FFFF
            externalSensor | counter edge=rising                   | 1.3.0+ | A2080101
            externalSensor | ds18b20Timestamped                    | ?      | A209
            externalSensor | tmp117Timestamped                     | 1.3.2  | A20A
            externalSensor | sht31                                 | 1.4.1+ | A20B
            alarm          | off                                   | 1.3.1  | A500
            alarm          | off                                   | 1.3.1+ | A500
            alarm          | off                                   | 1.3.0  | AA000001FFD8007D
            alarm          | off                                   | 1.3.0+ | AA000001FFD8007D
            alarm          | off                                   | ?      | AA000001FFD8007D
            alarm          | builtIn low=-25 high=8                | ?      | AA010001FFE70008
            alarm          | builtIn low=2 high=8 checkSeconds=600 | 1.5.6  | AA01000A00020008
            alarm          | probe low=-25 high=-15.01             | 1.3.1  | A5013CF63CFA23
            alarm          | fluctuation delta=3 checkSeconds=255  | 1.3.2+ | A502FF03
            alarm          | multiSample sensor=builtIn samples=60 low=-2 high=8 | 1.3.1 | A50303003C3CFFFE000801
            """)
    void writesBytesThatReadBackAsTheSameValue(String key, String text, String firmware, String hex) {
        SettingValue value = valid(key, text);
        Payload payload = new Payload(2, hex);

        assertThat(DRIVER.encode(new SettingKey(key), value, firmware(firmware)))
                .isEqualTo(new Encoding.Bytes(payload));
        assertThat(DRIVER.interpret(payload)).containsExactly(new Effect(new SettingKey(key), value));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            alarm          | probe low=2 high=8  | 1.3.1 | 1.3.0
            alarm          | fluctuation delta=2 | 1.3.1 | 1.3.0
            alarm          | multiSample sensor=tmp117 samples=5 low=2 high=8 | 1.3.1 | 1.3.0
            externalSensor | tmp117              | 1.3.0 | 1.2.9
            externalSensor | contact             | 1.3.0 | 1.2.9
            externalSensor | counter             | 1.3.0 | 1.2.9
            externalSensor | tmp117Timestamped   | 1.3.2 | 1.3.1
            externalSensor | sht31               | 1.4.1 | 1.4.0
            """)
    void holdsBackWhatTheFirmwareMayLack(String key, String text, String since, String older) {
        Function<String, Encoding> on = known -> DRIVER.encode(new SettingKey(key), valid(key, text), firmware(known));

        assertThat(List.of(on.apply("?"), on.apply(older + "+")))
                .containsOnly(new Encoding.NeedsVersion(Versions.since(Version.parse(since))));
        assertThat(((Encoding.Unsupported) on.apply(older)).reason())
                .endsWith("needs firmware " + since + " or later; this device runs " + older + ".");
    }

    @Test
    void hasNoBytesForAnotherModelsSetting() {
        assertThat(DRIVER.encode(new SettingKey("internalAlarm"), value("1"), firmware("1.5.6")))
                .isInstanceOf(Encoding.Unsupported.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            alarm          | probe       | 1.3.1  | A5FF
            alarm          | fluctuation | 1.3.0+ | A5FF
            alarm          | off         | 1.3.0  | A5FF
            alarm          | off         | 1.4.1  | A5FF
            alarm          | off         | ?      |
            alarm          | off         | 1.2.0  |
            alarm          | probe       | ?      |
            alarm          | builtIn     | 1.5.6  |
            alarm          | multiSample | 1.5.6  |
            externalSensor | ds18b20     | 1.5.6  |
            uplinkInterval | 600         | 1.5.6  |
            """)
    void asksOnlyWhatTheFirmwareIsSureToAnswer(String key, String expected, String firmware, String hex) {
        assertThat(DRIVER.readBack(new SettingKey(key), value(expected), firmware(firmware)))
                .isEqualTo(Optional.ofNullable(hex).map(request -> new Payload(2, request)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1   | 01000258               | uplinkInterval 600
            223 | AA00000500020008       | alarm off
            2   | 01000001               | uplinkInterval ?
            2   | 01FFFFFF               | uplinkInterval ?
            2   | A20E                   | externalSensor ?
            2   | A20400                 | externalSensor ?
            2   | A2080102               | externalSensor ?
            2   | A501                   | alarm ?
            2   | A60005                 | alarm ?
            2   | A700020008             | alarm ?
            2   | AA02000100020008       | alarm ?
            2   | A5010000C80320         | alarm ?
            2   | A50309003C140002000801 | alarm ?
            2   | A50301003C140002000802 | alarm ?
            """)
    void tellsWhatOtherSoftwareChanged(int port, String hex, String effects) {
        assertThat(DRIVER.interpret(new Payload(port, hex)).stream()
                        .map(effect -> effect.key() + " " + (effect.value() == null ? "?" : text(effect.value())))
                        .collect(joining("; ")))
                .isEqualTo(effects);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "2601",
                "A5FF",
                "04FF",
                "A2080200000000",
                "A20702003C",
                "0100",
                "0100025800",
                "A204",
                "A20100",
                "A600",
                "A50000",
                "A5013C00C8",
                "AA01000100020008FF",
                "04FE00"
            })
    void queriesActionsAndWrongLengthsChangeNothing(String hex) {
        assertThat(DRIVER.interpret(new Payload(2, hex))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 224})
    void portsOfTheNetworkChangeNothing(int port) {
        assertThat(DRIVER.interpret(new Payload(port, "01000258"))).isEmpty();
    }

    @Test
    void aFactoryResetMayChangeEverySetting() {
        assertThat(DRIVER.interpret(new Payload(2, "04FE")))
                .hasSameSizeAs(DRIVER.settings())
                .allMatch(effect -> effect.value() == null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    LHT65N     | 1.3.3 | rawDownlink hex=32:01:05A0:0B40 | needs firmware 1.4.1 or later; this device runs 1.3.3
    LHT65N     | 1.5.6 | rawDownlink hex=0x04FFFF        | has 2 bytes, and this has 3
    LHT65N     | 1.5.6 | rawDownlink hex=EE01            | not known to have such a command
    LHT65      | 1.7   | rawDownlink hex=A500            | not known to have such a command
    LHT65      | 1.7   | factoryReset                    | No firmware of the LHT65
    LHT65      | 1.7   | setCounter count=65536          | from 0 to 65535
    LHT65      | 1.8   | setClock                        | needs firmware before 1.8.0
    LHT65N-PIR | 1.4.0 | readAlarm                       | No firmware of the LHT65N-PIR
    """)
    void anActionThatAModelLacksSaysWhy(String model, String runs, String action, String reason) {
        Encoding encoding = Notation.DRIVERS
                .of(model)
                .encode(Notation.action(action), new Occasion(firmware(runs), Notation.NOW, Map.of()));

        assertThat(((Encoding.Unsupported) encoding).reason()).contains(reason);
    }
}
