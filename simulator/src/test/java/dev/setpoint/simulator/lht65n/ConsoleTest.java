package dev.setpoint.simulator.lht65n;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConsoleTest {
    private final Bench bench = new Bench("1.4.1");
    private final Lht65n device = bench.device;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TDC      | 60000              | 0100003C
            EXT      | 9                  | A209
            EXT      | 4,2                | A20402
            EXT      | 6,500              | A20601F4
            EXT      | 8,1                | A2080101
            WMOD     | 1                  | A501
            WMOD     | 1,10,-16,105       | A5010AF9C02904
            WMOD     | 2,10,2             | A5020A02
            WMOD     | 3,1,60,20,-16,32,1 | A50301003C14FFF0002001
            ARTEMP   | -16,60             | A7FFF0003C
            CITEMP   | 5                  | A60005
            LEDALARM | 1                  | 3601
            PID      | 1                  | A801
            SYNCMOD  | 0                  | 2800
            SYNCTDC  | 30                 | 291E
            PNACKMD  | 1                  | 3401
            CFM      | 1,7,0              | 0501
            RPL      | 5                  | 2105
            ADR      | 0                  | 220003FF
            RJTDC    | 60                 | 26003C
            """)
    void aLineDoesWhatItsDownlinkDoesAndIsReadBack(String name, String value, String hex) {
        Bench byRadio = new Bench("1.4.1");
        byRadio.deliver(hex);

        assertThat(device.type("AT+" + name + "=" + value)).isEqualTo("OK");

        assertThat(device.settings()).isEqualTo(byRadio.device.settings()).isNotEqualTo(Settings.FACTORY);
        assertThat(device.type("AT+" + name + "=?")).isEqualTo(value + "\nOK");
    }

    @ParameterizedTest
    @CsvSource({
        "PWORD, 000999, 123456",
        "TXP, 5, 0",
        "DR, 0, 3",
        "CHE, 2, 0",
        "CHS, 868100000, 0",
        "PORT, 223, 2",
        "SETCNT, 4294967295, 0"
    })
    void aValueOutlastsARestartButNotAFactoryReset(String name, String value, String factoryValue) {
        device.type("AT+" + name + "=" + value);

        assertThat(device.type("ATZ")).isEqualTo("OK");
        assertThat(bench.pass(ofMinutes(1))).extracting(Bench.Heard::port).containsExactly(2);
        assertThat(bench.joins).isEqualTo(2);
        assertThat(device.type("AT+" + name + "=?")).isEqualTo(value + "\nOK");

        assertThat(device.type("AT+FDR")).isEqualTo("OK");
        assertThat(device.type("AT+" + name + "=?")).isEqualTo(factoryValue + "\nOK");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "TDC=",
                "TDC=5999",
                "TDC=4294967296",
                "TDC=99999999999999999999",
                "EXT=3",
                "EXT=4",
                "EXT=4,0",
                "EXT=1,1",
                "WMOD=3",
                "WMOD=0,1",
                "WMOD=1,60,-18.5,8",
                "WMOD=1,60,0,400",
                "WMOD=2,0,5",
                "WMOD=3,1,60,61,0,1,1",
                "ARTEMP=1",
                "PID=2",
                "CFM=1,7",
                "RPL=6",
                "DR=8",
                "RJTDC=0",
                "TXP=6",
                "PORT=0",
                "PWORD=1234567890",
                "TIMESTAMP=-1",
                "SLEEP=2",
                "PLDTA=0"
            })
    void aBadValueChangesNothing(String command) {
        String before = device.type("AT+CFG");

        assertThat(device.type("AT+" + command)).isEqualTo("AT_PARAM_ERROR");
        assertThat(device.type("AT+CFG")).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.4.1 | AT+NOPE=1               | AT_ERROR
            1.4.1 | AT+NOPE=?               | AT_ERROR
            1.4.1 | hello                   | AT_ERROR
            1.3.0 | AT+LEDALARM=0           | AT_ERROR
            1.3.0 | AT+LEDALARM=?           | AT_ERROR
            1.2.0 | AT+SETCNT=60            | AT_ERROR
            1.3.3 | AT+EXT=11               | AT_PARAM_ERROR
            1.3.3 | AT+RPL=5                | AT_PARAM_ERROR
            1.3.3 | AT+CFM=1,7,0            | AT_PARAM_ERROR
            1.2.0 | AT+WMOD=2,10,2          | AT_PARAM_ERROR
            1.3.0 | AT+WMOD=3,1,60,20,0,9,1 | AT_PARAM_ERROR
            1.2.0 | AT+WMOD=1               | OK
            1.2.0 | AT+ARTEMP=1,60          | OK
            1.2.0 | AT+RJTDC=60             | OK
            1.4.1 | AT+CFM=1                | OK
            1.2.0 | at+disat                | OK
            """)
    void theFirmwareDecidesTheAnswer(String firmware, String line, String answer) {
        assertThat(new Bench(firmware).device.type(line + "\r\n")).isEqualTo(answer);
    }

    @Test
    void aNumberMayBeHex() {
        device.type("AT+SYNCTDC=0x0B");

        assertThat(device.settings().options().timeSyncDays()).isEqualTo(11);
    }

    @Test
    void theTimestampSetsALostClock() {
        device.loseClock();

        device.type("AT+TIMESTAMP=1611104352");

        assertThat(device.clock()).isEqualTo(Instant.parse("2021-01-20T00:59:12Z"));
        assertThat(device.type("AT+TIMESTAMP=?")).isEqualTo("1611104352\nOK");
    }

    @Test
    void theConfigurationIsPrintedOneValueALine() {
        List<String> lines = device.type("AT+CFG").lines().toList();

        assertThat(lines)
                .startsWith("Stop Tx events,Please wait for all configurations to print")
                .contains("AT+DEUI=A8 40 41 00 00 00 00 01", "AT+VER=EU868 v1.4.1", "AT+CFM=0,7,0", "AT+TDC=1200000")
                .anyMatch(line -> line.matches("AT\\+APPKEY=\\p{XDigit}{2}( \\p{XDigit}{2}){15}"))
                .endsWith("Start Tx events", "OK");
        assertThat(new Bench("1.3.0").device.type("AT+CFG").lines())
                .contains("AT+CFM=0")
                .noneMatch(line -> line.contains("LEDALARM"));
        assertThat(device.type("AT+VER")).isEqualTo("EU868 v1.4.1\nOK");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0     | 0  | ''
            1     | 1  | ' ds_temp=-0.50'
            10    | 10 | ' tmp_temp=-0.50'
            11    | 11 | ' s31_temp=-0.50 s31_hum=\\d+\\.\\d'
            5     | 5  | ' illu_lux=320'
            6,100 | 6  | ' adc_v=0.612'
            8,0   | 8  | ' count_times=0'
            4,1   | 4  | ' level:high status:false'
            """)
    void theLastRecordIsPrintedWithItsProbe(String ext, int code, String tail) {
        device.type("AT+EXT=" + ext);
        device.type("AT+TIMESTAMP=1611030422");
        device.setBatteryMillivolts(2980);
        device.setTemperature(new BigDecimal("-0.5"));
        bench.measure();

        assertThat(device.type("AT+PLDTA=1"))
                .matches("0002 2021/1/19 04:27:03 " + code + " 2980 sht_temp=-0.50 sht_hum=\\d+\\.\\d" + tail + "\nOK");
    }

    @Test
    void aClearedLogStartsAgainFromOne() {
        assertThat(device.type("AT+CLRDTA")).isEqualTo("Clear all stored sensor data...\nOK");
        assertThat(device.type("AT+PLDTA=5")).isEqualTo("OK");

        device.unplugProbe();
        bench.measure();

        assertThat(device.type("AT+PLDTA=5"))
                .startsWith("0001 2026/3/2 08:00:11 1 ")
                .endsWith("ds_temp=327.67\nOK");
    }

    @ParameterizedTest
    @CsvSource({"AT+SLEEP, ATZ", "AT+Sleep=1, AT+SLEEP=0"})
    void sleepErasesTheLogAndLastsUntilTheDeviceIsWoken(String sleep, String wake) {
        assertThat(device.type(sleep)).endsWith("OK");
        assertThat(bench.pass(ofHours(2))).isEmpty();
        assertThat(device.logSize()).isZero();
        assertThat(device.type("AT+SLEEP=?")).isEqualTo("1\nOK");

        device.type(wake);

        assertThat(bench.pass(ofMinutes(1))).hasSize(1);
    }
}
