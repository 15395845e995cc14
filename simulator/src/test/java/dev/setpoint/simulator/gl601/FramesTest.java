package dev.setpoint.simulator.gl601;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected bytes are the manual's examples. */
class FramesTest {
    private static final HexFormat HEX = HexFormat.of();
    private static final long GENERATED = 0x668e47f7;
    private static final long MEASURED = 0x5dd52efa;

    private final Frames frames = new Frames("123456789012345", 0x0123);

    @Test
    void theCheckByteOfTheUsualDigitsIsF7() {
        assertThat(Frames.crc("123456789".getBytes(US_ASCII))).isEqualTo(0xF7);
    }

    @Test
    void anInternalAlarmMatchesTheManual() {
        Report report = new Report(
                GENERATED, 0, Report.Type.INTERNAL_ALARM, 2, List.of(DataUnit.internalTemperature(400, MEASURED)));

        assertThat(HEX.formatHex(frames.liveReport(report)))
                .isEqualTo("2b000028000123456789012345c031000a000011668e47f700007902790601905dd52efa01236c24");
    }

    @Test
    void anExternalAlarmMatchesTheManual() {
        DataUnit data = DataUnit.externalReadings(
                List.of(new SlotReading(0, OptionalInt.of(650), OptionalInt.of(30))), MEASURED);
        Report report = new Report(GENERATED, 0, Report.Type.EXTERNAL_ALARM, 0x10, List.of(data));

        assertThat(HEX.formatHex(frames.liveReport(report)))
                .isEqualTo("2b00002b000123456789012345c031000a000014668e47f7000080107a090100028a1e5dd52efa01237424");
    }

    @Test
    void batteryDataMatchesTheManual() {
        assertThat(HEX.formatHex(DataUnit.battery(3360, 80).encode())).isEqualTo("6105010d205000");
        assertThat(HEX.formatHex(DataUnit.batteryPercent(31).encode())).isEqualTo("0a011f");
    }

    @Test
    void aReplyMatchesTheManual() {
        Command command =
                Command.parse("AT@ITMP=gl601###,,1,-10,65,10,0,5,012F$").orElseThrow();

        assertThat(new Frames("123456789012345", 0x1234)
                        .reply("ACK", command, "", LocalDateTime.parse("2021-04-07T10:15:30")))
                .isEqualTo("+ACK:ITMP,123456789012345,C031,10,0,,012F,20210407101530,1234$");
    }

    @ParameterizedTest
    @CsvSource({"116, 7f, 127", "117, 8081, 129", "119, 8083, 131"})
    void aLongRecordCountsBothOfItsLengthBytes(int nameLength, String prefix, int size) {
        Report report =
                new Report(GENERATED, 0, Report.Type.START_UP, 0, List.of(DataUnit.name("x".repeat(nameLength))));

        assertThat(report.encode()).hasSize(size).startsWith(HEX.parseHex(prefix + "668e47f7"));
    }
}
