package dev.setpoint.lorawan.dragino;

import static dev.setpoint.lorawan.dragino.Notation.DRIVER;
import static dev.setpoint.lorawan.dragino.Notation.NOW;
import static dev.setpoint.lorawan.dragino.Notation.firmware;
import static dev.setpoint.lorawan.dragino.Notation.text;
import static dev.setpoint.lorawan.dragino.Notation.valid;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.driver.Console;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingForm;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConsoleTest {
    private static final Console CONSOLE = DRIVER.console().orElseThrow();
    private static final SettingKey ALARM = new SettingKey("alarm");

    @ParameterizedTest
    @ValueSource(strings = {"1.2.0", "1.3.0", "1.3.1", "1.3.3", "1.4.1", "1.5.6"})
    void aScriptSetsWhatItsOwnOutputThenProves(String version) {
        AnyValue any = new AnyValue(3);
        for (SettingSpec spec : DRIVER.settings()) {
            for (SettingForm form : spec.forms()) {
                SimulatedSensor sensor = new SimulatedSensor(version);
                SettingValue value = any.of(spec, form);
                Console.Script script =
                        CONSOLE.script(Map.of(spec.key(), value), SettingValue.EMPTY, firmware(version));

                String terminal = sensor.type(script.text());
                Console.Transcript read = CONSOLE.read(terminal, NOW);

                assertThat(terminal).doesNotContain("ERROR");
                assertThat(read.unread()).isEmpty();
                assertThat(read.ids()).containsExactly(SimulatedSensor.EUI);
                assertThat(read.findings()).contains(new Finding.Runs(Version.parse(version)));
                assertThat(read.all(Finding.Holds.class))
                        .allSatisfy(holds -> assertThat(holds.value()).isEqualTo(sensor.held(holds.key())));
                if (script.leftOut().isEmpty()) {
                    assertThat(read.findings()).contains(new Finding.Holds(spec.key(), value, Evidence.VERIFIED));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        probe low=2 high=8   | 1.4.1 | AT+WMOD=1,60,2,8 |
        probe low=2.5 high=8 | 1.4.1 |                  | whole degrees
        probe low=2 high=8   | 1.2.4 |                  | this device runs 1.2.4
        probe low=2 high=8   | ?     |                  | Paste the output
        """)
    void aScriptLeavesOutWhatTheFirmwareMayLack(String alarm, String known, String command, String reason) {
        Console.Script script =
                CONSOLE.script(Map.of(ALARM, valid("alarm", alarm)), SettingValue.EMPTY, firmware(known));

        assertThat(script.text()).isEqualTo((command == null ? "" : command + "\n") + "AT+CFG\nAT+DISAT\n");
        assertThat(String.join("", script.leftOut())).contains(reason == null ? "" : reason);
    }

    @Test
    void extrasAreTakenByTheDeviceAndSleepComesLastWithAWarning() {
        SimulatedSensor sensor = new SimulatedSensor("1.4.1");
        SettingValue extras = Notation.action(
                        "x transmitPower=2 dataRate=3 subBand=2 singleChannelHz=868100000 port=2 printRecords=1 sleep=true")
                .parameters()
                .with("password", FieldValue.of("007007"));

        Console.Script script = CONSOLE.script(Map.of(), extras, firmware("1.4.1"));

        assertThat(script.text().lines())
                .containsExactly(
                        "AT+ADR=0",
                        "AT+DR=3",
                        "AT+TXP=2",
                        "AT+CHE=2",
                        "AT+CHS=868100000",
                        "AT+PORT=2",
                        "AT+PWORD=007007",
                        "AT+CFG",
                        "AT+PLDTA=1",
                        "AT+SLEEP");
        assertThat(script.warnings()).anyMatch(warning -> warning.contains("erases the device's log"));
        String terminal = sensor.type(script.text());
        assertThat(terminal).doesNotContain("ERROR");
        assertThat(CONSOLE.read(terminal, NOW.plusSeconds(60)).all(Finding.Logged.class))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        AT+CFG / AT+TDC=600000 / AT+EXT=4,2 / OK                  | uplinkInterval 600 VERIFIED; externalSensor contact edge=falling VERIFIED
        at+tdc=? / 30000 / OK / the interval is 30000ms = 30s     | uplinkInterval 30 VERIFIED
        AT+TDC=? / 30000 OK the interval is 30000ms = 30s         | uplinkInterval 30 VERIFIED
        [10:00:01.250] AT+SYNCTDC=? / [10:00:01.300] 0x0A         | timeSyncPeriod 864000 VERIFIED
        AT+VER / v1.3.3 EU868 / OK                                | 1.3.3
        AT+VER=AS923-1 v1.4                                       | 1.4.0
        Dragino LHT65N Device / Image Version: v1.5.2             | 1.5.2
        Dragino LHT52 Device                                      | LHT52
        AT+VER=EU868 v1.4.1 / AT+CFM=1,7,0 / AT+EXT=14            | 1.4.1; externalSensor ext14 VERIFIED; confirmedUplinks true VERIFIED
        AT+CFG / AT+WMOD=1 / AT+CITEMP=2 / AT+ARTEMP=-5,8         | alarm builtIn checkSeconds=120 high=8 low=-5 VERIFIED
        AT+CFG / AT+WMOD=1,60,-10.50,20.00                        | alarm probe checkSeconds=60 high=20 low=-10.5 VERIFIED
        AT+CFG / AT+WMOD=7,1                                      | alarm ?
        AT+CFG / AT+TDC=600,000ms                                 | uplinkInterval ?
        AT+TDC=600000 / OK / AT+EXT=1 / OK                        | uplinkInterval ?; externalSensor ?
        AT+TDC=600000 / AT+EXT=1 / AT+PID=1 / AT+CFG / AT+DISAT   | uplinkInterval ?; externalSensor ?; probeId ?
        AT+CFG / AT+TDC=600000 / OK / AT+TDC=60000 / OK           | uplinkInterval ?
        AT+CFG / Incorrect Password / AT+TDC=600000 / OK          | uplinkInterval ?
        AT+TDC=60000 / OK / AT+TDC=? / 60000                      | uplinkInterval 60 VERIFIED
        0001 2026/1/9 04:27:03 1 2980 sht_temp=22.00 sht_hum=32.6 ds_temp=327.67 | 2026-01-09T04:27:03Z T=22.00 H=32.6 V=2.980
        8031000 26/1/9 04:27:03 11 2980 sht_temp=-2.50 sht_hum=32.6 s31_temp=4.00 s31_hum=80.0 | 2026-01-09T04:27:03Z T=-2.50 H=32.6 pT=4.00 pH=80.0 V=2.980
        0001 1970/1/1 00:20:03 1 2980 sht_temp=22.00 sht_hum=32.6 | ''
        0001 2026/2/30 00:20:03 1 2980 sht_temp=22.00             | ''
        """)
    void onlyWhatTheDevicePrintedIsEvidence(String terminal, String findings) {
        assertThat(text(read(terminal).findings())).isEqualTo(findings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        AT+CFG / AT+VER=v1.3.2 EU868 / AT+TDC=600000 / OK / Image Version: v1.4.1 | 1.4.1; uplinkInterval ?
        AT+CFG / AT+VER=v1.3.2 EU868 / AT+TDC=600000 / Image Version: v1.4.1      | 1.4.1; uplinkInterval ?
        AT+CFG / AT+VER=v1.4.1 EU868 / AT+TDC=600000 / OK / Image Version: v1.4.1 | 1.4.1; uplinkInterval 600 VERIFIED
        AT+VER=v1.3.2 / AT+TDC=? / 600000 / OK / AT+VER=? / v1.4.1                | 1.4.1; uplinkInterval ?
        AT+VER=v1.4.1 / AT+TDC=? / 600000 / AT+VER=v1.3.2 / AT+VER=v1.4.1         | 1.4.1; uplinkInterval ?
        AT+VER=v1.3.2 / AT+PID=? / 1 / AT+CFG / AT+TDC=600000 / AT+VER=v1.4.1     | 1.4.1; uplinkInterval 600 VERIFIED; probeId ?
        AT+TDC=? / 600000 / OK / Image Version: v1.4.1                            | 1.4.1; uplinkInterval ?
        AT+TDC=? / 600000 / OK / AT+VER=? / v1.4.1                                | 1.4.1; uplinkInterval 600 VERIFIED
        Image Version: v1.4.1 / AT+TDC=? / 600000                                 | 1.4.1; uplinkInterval 600 VERIFIED
        AT+VER=v1.3.2 / AT+ARTEMP=? / 2,8 / Image Version: v1.4.1 / AT+WMOD=? / 1 | 1.4.1; alarm ?
        """)
    void whatOtherFirmwarePrintedIsNoEvidence(String terminal, String findings) {
        assertThat(text(read(terminal).findings())).isEqualTo(findings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        AT+CFG / AT+TDC=1200000 / AT+PID=1 /  / AT+TDC=600000 / AT_PARAM_ERROR | uplinkInterval ?; probeId true VERIFIED
        AT+CFG / AT+TDC=1200000 / AT+PID=1 / AT+TDC=600000                     | uplinkInterval ?; probeId true VERIFIED
        AT+CFG / AT+PID=1 / AT+TDC=600000 / AT_PARAM_ERROR                     | uplinkInterval ?; probeId true VERIFIED
        AT+CFG / AT+PID=1 / AT+TDC=600000 / AT_TEST_PARAM_OVERFLOW             | uplinkInterval ?; probeId true VERIFIED
        AT+CFG / AT+PID=1 / AT+TDC=600000 / Incorrect Password                 | uplinkInterval ?; probeId true VERIFIED
        AT+VER=v1.4.1 / AT_ERROR                                               | ''
        """)
    void aCommandAfterAnUnfinishedListingIsTyped(String terminal, String findings) {
        assertThat(text(read(terminal).findings())).isEqualTo(findings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        AT+VER=? / Bat:3.05 V / v1.3.0 EU868 / OK           | 1.3.0
        AT+VER=? / 3.6 V / EU868 v1.3.0 / OK                | 1.3.0
        AT+VER=? / 1.3.0 EU868                              | 1.3.0
        AT+VER=? / Bat:3.05 V / OK / v1.3.0                 | ''
        AT+VER=Bat:3.05 V                                   | ''
        Image Version: built with 5.4                       | ''
        AT+TDC=? / TX on freq 868100000 / 12 bytes / 600000 | uplinkInterval 600 VERIFIED
        AT+TDC=? / 987654 / AT_ERROR                        | ''
        Image Version: v1.4.1 / Correct Password            | 1.4.1
        """)
    void aQuestionWaitsForALineThatFitsIt(String terminal, String findings) {
        assertThat(text(read(terminal).findings())).isEqualTo(findings);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "AT+TDC=? / 987654 / Correct Password",
                "AT+TDC=? / 987654 /  / Incorrect Password",
                "AT+TDC=? / 987654 / TX done / Correct Password",
                "AT+TDC=? / 987654 Correct Password",
                "AT+TDC=?987654 / Correct Password",
                "sesame / Incorrect Password"
            })
    void aTypedPasswordIsDiscarded(String terminal) {
        Console.Transcript read = read(terminal);

        assertThat(read.findings()).isEmpty();
        assertThat(read.toString()).doesNotContain("987", "sesame");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        AT+FDR / OK                               | ''
        AT+CFG / AT+TDC=600000 / OK / AT+FDR / OK | ''
        AT+FDR / OK / AT+WMOD=? / 1 / OK          | ''
        AT+FDR / OK / AT+TDC=? / 1200000 / OK     | uplinkInterval 1200 VERIFIED
        """)
    void aFactoryResetDoubtsAllThatIsNotPrintedAfterIt(String terminal, String stated) {
        Console.Transcript read = read(terminal);

        assertThat(text(List.<Finding>copyOf(read.all(Finding.Holds.class)))).isEqualTo(stated);
        assertThat(read.all(Finding.Unclear.class))
                .hasSize(
                        DRIVER.settings().size() - read.all(Finding.Holds.class).size());
    }

    @Test
    void aListingAfterAFactoryResetProvesAsMuchAsWithoutOne() {
        String listing = new SimulatedSensor("1.4.1").type("AT+CFG");

        assertThat(read("AT+FDR / OK / " + listing).findings())
                .containsAll(read(listing).findings());
    }

    @Test
    void noSecretSurvivesInAnyForm() {
        Console.Transcript read = CONSOLE.read("""
            424242
            Correct Password
            AT+APPKEY=?
            2b 7e 15 16 28 ae d2 a6
            ab f7 15 88 09 cf 4f 3c
            AT+CFG
            AT+NWKSKEY=2B7E151628AED2A6ABF7158809CF4F3C
            AT+PWORD=424242
            OK
            AppKey: K34VFiiu0qar9xWICc9PPA==
            ?T+APPSK#Y=2b7e151628aed2a6
            K34VFiiuOqarQxWICcQPPA==
            """, NOW);

        assertThat(read.secrets()).isEqualTo(5);
        assertThat(read.unread()).extracting(Console.Unread::line).containsExactly(5, 11, 12);
        assertThat(read.toString().toLowerCase(Locale.ROOT)).doesNotContain("4242", "2b", "7e", "f7", "k34v");
    }

    @Test
    void noMangledTextCrashesTheReader() {
        SimulatedSensor sensor = new SimulatedSensor("1.5.6");
        char[] whole = sensor.type("AT+WMOD=3,1,60,20,-16,32,1\nAT+CFG\nAT+PLDTA=3\nAT+VER=?")
                .toCharArray();
        String noise = "09,.-=?x \n\r\t\0AT+";
        Random random = new Random(11);
        int stated = 0;
        for (int round = 0; round < 1500; round++) {
            char[] mangled = whole.clone();
            random.ints(1 + random.nextInt(40), 0, whole.length)
                    .forEach(at -> mangled[at] = noise.charAt(random.nextInt(noise.length())));

            for (Finding.Holds holds : CONSOLE.read(new String(mangled), NOW).all(Finding.Holds.class)) {
                assertThat(DRIVER.describe(holds.key(), holds.value())).isNotBlank();
                stated++;
            }
        }
        assertThat(stated).isPositive();
    }

    /** A slash stands for a line break. */
    private static Console.Transcript read(String terminal) {
        return CONSOLE.read(terminal.replace(" / ", "\r\n"), NOW);
    }
}
