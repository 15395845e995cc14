package dev.setpoint.lorawan.dragino;

import static dev.setpoint.lorawan.dragino.Notation.decode;
import static dev.setpoint.lorawan.dragino.Notation.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.action.Action;
import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.driver.Reception;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UplinksTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CBB8 0834 01F4 00           | T=21.00 H=50.0 V=3.000; ok; externalSensor none VERIFIED
            CBB8 0834 01F4 00 7FFF 7FFF | T=21.00 H=50.0 V=3.000; ok; externalSensor none VERIFIED
            CBB8 FF9C 01F4 01 F8F7 7FFF | T=-1.00 H=50.0 pT=-18.01 V=3.000; ok; externalSensor ds18b20 VERIFIED
            CBB8 0834 01F4 01 7FFF 7FFF | T=21.00 H=50.0 V=3.000; ok; externalSensor ds18b20 VERIFIED
            CBB8 0834 01F4 11 0190 7FFF | T=21.00 H=50.0 pT=4.00 V=3.000; ok; externalSensor ds18b20 VERIFIED
            CBB8 7FFF 7FFF 01 0190 7FFF | pT=4.00 V=3.000; ok; externalSensor ds18b20 VERIFIED
            CBB8 8000 03E9 01 7FFE 7FFF | V=3.000; ok; externalSensor ds18b20 VERIFIED
            8A28 0834 01F4 01 7FFF 7FFF | T=21.00 H=50.0 V=2.600; low; externalSensor ds18b20 VERIFIED
            8A29 0834 01F4 01 7FFF 7FFF | T=21.00 H=50.0 V=2.601; ok; externalSensor ds18b20 VERIFIED
            CBB8 0834 01F4 02 0190 7FFF | T=21.00 H=50.0 pT=4.00 V=3.000; ok; externalSensor tmp117 VERIFIED; 1.3.0+
            CBB8 0834 01F4 04 0200 7FFF | T=21.00 H=50.0 V=3.000 contact=1; ok; externalSensor contact VERIFIED; 1.3.0+
            CBB8 0834 01F4 05 9C40 7FFF | T=21.00 H=50.0 V=3.000 illuminance=40000; ok; externalSensor light VERIFIED
            CBB8 0834 01F4 05 7FFF 7FFF | T=21.00 H=50.0 V=3.000; ok; externalSensor light VERIFIED
            CBB8 0834 01F4 06 0320 7FFF | T=21.00 H=50.0 V=3.000 inputVoltage=0.800; ok; externalSensor adc VERIFIED
            CBB8 0834 01F4 06 FFFF 7FFF | T=21.00 H=50.0 V=3.000; ok; externalSensor adc VERIFIED
            CBB8 0834 01F4 08 FFFFFFFF  | T=21.00 H=50.0 V=3.000 count=4294967295; ok; externalSensor counter VERIFIED; 1.3.0+
            F8F7 0834 81F4 29 69A54380  | T=21.00 H=50.0 pT=-18.01; ok; externalSensor ds18b20Timestamped VERIFIED
            7FFF 0834 41F4 19 00000005  | T=21.00 H=50.0; low; externalSensor ds18b20Timestamped VERIFIED; warning; requests
            0190 0834 C1F4 0A 69A54380  | T=21.00 H=50.0 pT=4.00; ok; externalSensor tmp117Timestamped VERIFIED; 1.3.2+
            CBB8 0834 01F4 0B 0190 0320 | T=21.00 H=50.0 pT=4.00 pH=80.0 V=3.000; ok; externalSensor sht31 VERIFIED; 1.4.1+
            CBB8 0834 01F4 0B 7FFF 7FFF | T=21.00 H=50.0 V=3.000; ok; externalSensor sht31 VERIFIED; 1.4.1+
            CBB8 0834 01F4 0E 01000007  | T=21.00 H=50.0 V=3.000; ok; externalSensor ext14 VERIFIED
            0960 0834 C1F4 0E 69A54380  | T=21.00 H=50.0; externalSensor ext14 VERIFIED
            0BB8 0834 C1F4 0E 00000005  | T=21.00 H=50.0; externalSensor ext14 VERIFIED
            CBB8 0834 01F4 07 0006 7FFF | T=21.00 H=50.0 V=3.000; ok; externalSensor ext7 VERIFIED
            CBB8 0834 01F4 0C 69A54380  | T=21.00 H=50.0 V=3.000; ok; externalSensor ext12 VERIFIED
            """)
    void readsPeriodicMeasurements(String hex, String findings) {
        Decoded decoded = decode(2, hex);

        assertThat(text(decoded)).isEqualTo(findings);
        assertThat(decoded.periodic()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 | CBB8 0834 01F4 04 0001 7FFF | T=21.00 H=50.0 V=3.000 contact=0; ok; externalSensor contact VERIFIED; 1.3.0+
            2 | CBB8 0834 01F4 04 0101 010000 000005 | T=21.00 H=50.0 V=3.000 contact=1 count=65536; ok; externalSensor contact VERIFIED; 1.3.0+
            2 | CBB8 28AABBCC 0F 00000011   | ok; probeId true OBSERVED
            2 | CBB8 AABBCCDD 10 0190 0320  | pT=4.00 pH=80.0 V=3.000; ok; probeId true OBSERVED
            2 | CBB8 AABBCCDD 20 0190 EEFF  | pT=4.00 V=3.000; ok; probeId true OBSERVED
            2 | CBB8 AABBCCDD 20 7FFF EEFF  | ok; probeId true OBSERVED
            2 | F8F7 0834 01F4 81 69A54380  | 2026-03-02T08:00:00Z T=21.00 H=50.0 pT=-18.01; replay true OBSERVED
            3 | 0190 01C2 01F4 41 69A54380  | 2026-03-02T08:00:00Z T=4.50 H=50.0 pT=4.00; logreply
            3 | 0960 01C2 01F4 41 69A54380  | 2026-03-02T08:00:00Z T=4.50 H=50.0 pT=24.00; logreply
            2 | 7FFF 0834 01F4 41 69A69500  | 2026-03-03T08:00:00Z T=21.00 H=50.0; logreply
            2 | 7FFF 0834 01F4 41 5E0BE100  | 2020-01-01T00:00:00Z T=21.00 H=50.0; logreply
            2 | 0101 0834 01F4 44 69A54380  | 2026-03-02T08:00:00Z T=21.00 H=50.0 contact=1; logreply
            2 | 0064 0834 01F4 45 69A54380  | 2026-03-02T08:00:00Z T=21.00 H=50.0 illuminance=100; logreply
            2 | 0064 0834 01F4 46 69A54380  | 2026-03-02T08:00:00Z T=21.00 H=50.0 inputVoltage=0.100; logreply
            2 | 0064 0834 01F4 48 69A54380  | 2026-03-02T08:00:00Z T=21.00 H=50.0; logreply
            2 | 0064 0834 01F4 4C 69A54380  | 2026-03-02T08:00:00Z T=21.00 H=50.0 pT=1.00; logreply
            2 | 7FFF083401F48100000005 7FFF083401F48169A54380 | 2026-03-02T08:00:00Z T=21.00 H=50.0; replay true OBSERVED; warning
            3 | CBB8 01 F830 F831           | ok; alarm multiSample sensor=ds18b20 OBSERVED; 1.3.1+; warning
            3 | 0960 04 0190                | low; alarm multiSample sensor=4 OBSERVED; 1.3.1+; warning
            3 | CBB8 03 0190 01C1 0190 0190 | ok; alarm multiSample sensor=builtIn OBSERVED; 1.3.1+; warning
            5 | 0B 0152 01 FF 0BB8          | 1.5.2; ok
            5 | 0B 0141 01 FF 0960          | 1.4.1; low
            5 | 0B 0141 01 FF 0000          | 1.4.1
            5 | 3F 0100 01 FF 0BB8          | LHT65N-VIB
            5 | 77 0100 01 FF 0BB8          | model 77
            8 | 01 3C F63C FA24             | alarm probe checkSeconds=60 high=-15 low=-25 VERIFIED; 1.3.0+
            8 | 02 FF 03                    | alarm fluctuation checkSeconds=255 delta=3 VERIFIED; 1.3.0+
            8 | 00                          | alarm off VERIFIED; 1.3.0+
            8 | 01                          | alarm ?; 1.3.0+
            8 | 00 3C F63C FA24             | alarm ?; 1.3.0+
            8 | 03 01 003C 14 0002 0008 01  | alarm ?; 1.3.0+
            2 | 11                          | restarts
            4 | 11                          | restarts
            """)
    void readsFramesOutsideTheInterval(int port, String hex, String findings) {
        Decoded decoded = decode(port, hex);

        assertThat(text(decoded)).isEqualTo(findings);
        assertThat(decoded.understood()).isTrue();
        assertThat(decoded.periodic()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            0   | ""                         | Empty frame
            2   | ""                         | Empty frame
            2   | 00                         | Filler that carries a reply to the network
            4   | 00                         | Filler that carries a reply to the network
            """)
    void understandsFramesThatTellNothing(int port, String hex, String summary) {
        assertThat(decode(port, hex)).isEqualTo(new Decoded(true, summary, false, List.of()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2   | CBB8 0834 01F4 01
            2   | CBB8 0834 01F4 40
            2   | 0000 0000 0000 00
            2   | 0E42 0000 0100 00 00D2 01F4
            2   | 0E10 00FA 0000 0C 7FFF 7FFF
            2   | 0E10 00FA 01F4 0C 7FFF 7FFF
            2   | 0960 0834 C1F4 0C 69A54380
            2   | 0000 0000 0000 03 00000000
            2   | 0000 0000 0000 09 00000000
            2   | 0000 0000 0000 0E 00000000
            2   | 0E10 00FA 0000 0A 7FFF 7FFF
            2   | 7FFF 7FFF 7FFF 09 69A54380
            2   | 7FFF 7FFF 7FFF 0E 69A54380
            2   | FFFF 0834 01F4 01 0190 7FFF
            2   | 0000 28AABBCC 0F 00000011
            2   | CBB8 0834 01F4 01 0190 7FFF 00000000
            2   | 7FFF083401F48169A54380 CBB8083401F40101907FFF
            1   | CBB8 0834 01F4 01 0190 7FFF
            8   | CBB8 0834 01F4 01 0190 7FFF
            3   | CBB8 0834 01F4 01 0190 7FFF
            3   | CBB8 01
            3   | CBB8 05 0190
            3   | 0960 01C2 01F4 41 00000005
            4   | 12
            5   | 0B 0141 01 FF
            5   | 0B 1141 01 FF 0BB8
            12  | 0600
            100 | 02 A500
            """)
    void claimsNothingAboutOtherBytes(int port, String hex) {
        Decoded decoded = decode(port, hex);

        assertThat(decoded).isEqualTo(Decoded.unreadable(decoded.summary()));
    }

    @Test
    void summariesSayWhatAFrameIs() {
        assertThat(decode(2, "CBB8 0834 01F4 01 7FFF 7FFF").summary()).isEqualTo("Measurement, probe missing");
        assertThat(decode(2, "CBB8 28AABBCC 0F 00000011").summary()).isEqualTo("Probe ID: DS18B20 28AABBCC00000011");
        assertThat(decode(5, "0B 0152 02 02 0BB8").summary()).isEqualTo("Status: firmware 1.5.2, US915 sub-band 2");
        assertThat(decode(9, "0102").summary()).isEqualTo("Not an LHT65N frame: 2 bytes on FPort 9");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    2 | 7FFF 0834 01F4 41 5E0BE0FF  | 2019-12-31T23:59:59Z
    2 | 7FFF 0834 01F4 41 69A69501  | 2026-03-03T08:00:01Z
    3 | 0190 01C2 01F4 41 00000005  | 1970-01-01T00:00:05Z
    """)
    void aRecordFromAWrongClockIsFlaggedAndIsNoReading(int port, String hex, String dated) {
        Decoded decoded = decode(port, hex);

        assertThat(text(decoded)).isEqualTo("logreply; warning");
        assertThat(decoded.all(Finding.Warning.class).get(0).text()).contains("Not charted", dated);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    LHT65N     | 100 | 012105                 | echo; responseLevel all OBSERVED
    LHT65N     | 100 | 002105                 | echo; responseLevel ?
    LHT65N     | 2   | CBB8083401F40121347FFF | T=21.00 H=50.0 pT=85.00 V=3.000; ok; externalSensor ds18b20 VERIFIED; warning
    LHT65S     | 5   | 0B015201FF0BB8         | 1.5.2; ok
    LHT65N-E5  | 5   | 1A014001FF0BB8         | LHT65N-PIR
    LHT65N-PIR | 5   | 0B015201FF0BB8         | LHT65N
    LHT65      | 5   | 0B015201FF0BB8         | LHT65N
    LHT65N-PIR | 2   | CBB8083401F40B01900320 | T=21.00 H=50.0 pT=4.00 pH=80.0 V=3.000; ok
    LHT65      | 2   | CBB8083401F48569A54380 | T=21.00 H=50.0 V=3.000; ok; externalSensor light VERIFIED; 1.7.0+
    LHT65      | 2   | 0190083401F44169A54380 | 2026-03-02T08:00:00Z T=21.00 H=50.0 pT=4.00; logreply
    LHT65      | 8   | 020A02                 | ''
    LHT52      | 2   | CBB8083401F40101907FFF | ''
    LHT52      | 2   | 0000000000000000000000 | ''
    LHT52      | 3   | 08CD0220F5C60161CD4EDD | ''
    """)
    void theSameBytesAreReadByModel(String model, int port, String hex, String findings) {
        assertThat(text(Notation.DRIVERS.of(model).decode(new Payload(port, hex), Reception.at(Notation.NOW))))
                .isEqualTo(findings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    01 | 2 | ok; alarm multiSample sensor=ds18b20 OBSERVED; 1.3.1+; sampled; sampled; warning
    01 | 1 | ok; alarm multiSample sensor=ds18b20 OBSERVED; 1.3.1+; sampled; warning
    01 | 3 | ok; alarm ?; alarm multiSample sensor=ds18b20 OBSERVED; 1.3.1+; warning
    03 | 2 | ok; alarm ?; alarm multiSample sensor=builtIn OBSERVED; 1.3.1+; warning
    04 | 2 | ok; alarm ?; alarm multiSample sensor=4 OBSERVED; 1.3.1+; warning
    """)
    void samplesThatTheKnownAlarmCannotSendPutItInDoubt(String sensor, int samples, String findings) {
        var known = Notation.valid("alarm", "multiSample sensor=ds18b20 samples=2 low=-25 high=-15");
        var reception = new Reception(Notation.NOW, null, null, Map.of(new SettingKey("alarm"), known));

        assertThat(text(Notation.DRIVER.decode(new Payload(3, "CBF6" + sensor + "0898".repeat(samples)), reception)))
                .isEqualTo(findings);
    }

    @ParameterizedTest
    @CsvSource({"off, Log: 1 record", "multiSample, Multi-sample: 4 samples from the DS18B20 probe"})
    void theKnownAlarmDecidesAFrameThatCouldBeEither(String alarm, String summary) {
        var reception = new Reception(Notation.NOW, null, null, Map.of(new SettingKey("alarm"), Notation.value(alarm)));

        assertThat(Notation.DRIVER
                        .decode(new Payload(3, "096001C201F44100000005"), reception)
                        .summary())
                .isEqualTo(summary);
    }

    @Test
    void theAdrBitShowsTheSettingOnOrContradictsIt() {
        Function<Boolean, List<Finding>> findings = bit -> Notation.DRIVER
                .decode(new Payload(2, "CBF60B0D0376010ADD7FFF"), new Reception(Notation.NOW, null, bit, Map.of()))
                .findings();

        assertThat(findings.apply(true)).contains(new Finding.Holds(AdrCodec.KEY, AdrCodec.ON, Evidence.OBSERVED));
        assertThat(findings.apply(false)).contains(new Finding.Unclear(AdrCodec.KEY, AdrCodec.ON));
    }

    @Test
    void recordsOfOtherTimesDoNotAnswerAPoll() {
        Action poll = new Action(
                "pollLog",
                SettingValue.EMPTY
                        .with("from", FieldValue.of("2026-01-01T00:00:00Z"))
                        .with("to", FieldValue.of("2026-01-02T00:00:00Z")));
        Predicate<String> answers = at -> Notation.DRIVER.answers(
                poll,
                new Decoded(
                        true,
                        "",
                        false,
                        List.of(new Finding.LogReply(), new Finding.Logged(Instant.parse(at), Measurement.EMPTY))));

        assertThat(answers).accepts("2026-01-01T12:00:00Z").rejects("2025-12-31T12:00:00Z");
    }
}
