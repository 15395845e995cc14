package dev.setpoint.simulator.gl601;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest extends Bench {
    private static final String WRITE = "AT@ITMP=gl601###,,1,-10,65,10,0,5,012F$";

    @BeforeEach
    void connect() throws IOException {
        online(spec().zoneQuarterHours(-6).firmware("V3"));
    }

    @Test
    void theInternalAlarmIsWrittenAndReadBackInLocalTime() throws IOException {
        assertThat(ask(WRITE)).isEqualTo("+ACK:ITMP,123456789012345,C031,10,0,,012F,20210407084530,0001$");
        assertThat(ask("AT@ITMP?gl601###,,0C37$"))
                .isEqualTo("+QRY:ITMP,123456789012345,C031,10,0,1,1,,1,-10,65,10,0,5,0C37,20210407084530,0002$");
        assertThat(ask("AT@TMA?gl601###,,0C38$")).contains(",1,1,,-6,0,,");
        assertThat(tracker.received()).hasSize(3).startsWith(WRITE);
    }

    @Test
    void anEmptyFieldKeepsTheStoredValue() throws IOException {
        assertThat(ask("AT@ETH=gl601###,3,32,aabbccddee01,1,2,8,,,,,,,,,0001$")).contains("+ACK:ETH", ",10,0,3,0001,");
        ask("AT@ETH=gl601###,3,0,,,,,,,,,,,,,0002$");

        assertThat(String.join(",", tracker.slot(3))).isEqualTo("3,0,aabbccddee01,1,2,8,5,0,0,20,80,5,0,5");
    }

    @ParameterizedTest
    @ValueSource(strings = {",,", ",,,"})
    void eitherEthQueryBringsTenFrames(String commas) throws IOException {
        send("AT@ETH?gl601###" + commas + "0C37$");

        for (int index = 1; index <= 10; index++) {
            assertThat(reply())
                    .isEqualTo(
                            "+QRY:ETH,123456789012345,C031,10,0,10,%s,%s,0,,0,0,60,5,0,0,20,80,5,0,5,0C37,20210407084530,%04X$",
                            index, index - 1, index);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ITMP=wrong-password,,1,0,60,5,0,5",
                "ITMP=gl601###,,1,60,,,,",
                "ITMP=gl601###,,1,-41,,,,",
                "ITMP=gl601###,,1,1.5,,,,",
                "ITMP=gl601###,,1,,,,29,",
                "ITMP=gl601###,,1,,,99999999999,,",
                "ITMP=gl601###,1,1,,,,,",
                "ITMP=gl601###,,1,,,,",
                "ITMP?gl601###,,",
                "ETH=gl601###",
                "ETH=gl601###,,0,,,,,,,,,,,,",
                "ETH=gl601###,0,32,,,,,,,,,,,,",
                "ETH=gl601###,0,0,AABBCCDDEE01,,,,,,,,,,,",
                "ETH=gl601###,0,31,AABBCCDDEE01,,,,,,,,,,,",
                "ETH=gl601###,0,0,,,,,31,,,,,,,",
                "ETH=gl601###,0,0,,,,,,,,80,,,,",
                "CFG=gl601###,short,,,,,,,",
                "RTO=gl601###,0,121|122,,,",
                "RTO=gl601###,0,2,,,",
                "RTO=gl601###,8"
            })
    void aBadCommandIsRefusedAndChangesNothing(String command) throws IOException {
        assertThat(ask("AT@" + command + ",00AB$")).startsWith("+NACK:").contains(",0,00AB,");
        assertThat(tracker.internalAlarm()).isEqualTo(InternalAlarm.FACTORY.fields());
        assertThat(tracker.slot(0)).isEqualTo(Slot.factory(0).fields());
    }

    @Test
    void anUnknownWordHasItsOwnCauseAndNoiseHasNoReply() throws IOException {
        send("noise$" + "x".repeat(5000) + "$\r\n");

        assertThat(ask("AT@XYZ=gl601###,1,00AB$")).startsWith("+NACK:XYZ,123456789012345,C031,10,0,,1,00AB,");
    }

    @Test
    void aNewPasswordReplacesTheOldAndIsNeverReadBack() throws IOException {
        assertThat(ask("AT@CFG=gl601###,queclink123,MyDevice,,,,0,,,012F$")).startsWith("+ACK:CFG");
        assertThat(ask("AT@CFG?queclink123,,0C37$")).contains(",1,1,,MyDevice,,,,0,,,0C37,");
        assertThat(ask(WRITE)).startsWith("+NACK");

        tracker.silentOnWrongPassword(true);
        send(WRITE);
        assertNothingSent();
    }

    @Test
    void theFirmwareFollowsTheAck() throws IOException {
        assertThat(ask("AT@RTO=gl601###,8,,,,,0001$")).contains("+ACK:RTO", ",8,0001,");

        Heard information = report();
        assertThat(information.kind()).isEqualTo("11/00");
        assertThat(information.data()).endsWith("5a06800603563300");
        assertThat(information.time())
                .isEqualTo(START.minus(Duration.ofMinutes(90)).getEpochSecond());
    }

    @ParameterizedTest
    @CsvSource({"121, 7906ff83606d712a", "122, 7a0100", "97, 6105010d080400", "10, 0a0104"})
    void chosenDataFollowsTheAck(int dataId, String expected) throws IOException {
        tracker.holdTemperature(-12.5);
        tracker.drainBattery();
        assertThat(report().kind()).isEqualTo("20/04");

        assertThat(ask("AT@RTO=gl601###,0," + dataId + ",,,,0001$")).startsWith("+ACK:RTO");
        assertThat(report()).extracting(Heard::kind, Heard::data).containsExactly("22/00", expected);
    }

    @Test
    void ignoredWritesAreAcknowledgedWhileAnSmsWorksUnseen() throws IOException {
        tracker.ignoreWrites(true);
        assertThat(ask(WRITE)).startsWith("+ACK");
        assertThat(tracker.internalAlarm()).isEqualTo(InternalAlarm.FACTORY.fields());

        assertThat(tracker.sms(WRITE)).startsWith("+ACK:ITMP");
        assertThat(tracker.internalAlarm()).containsExactly("", "1", "-10", "65", "10", "0", "5");
        assertThat(tracker.received()).hasSize(1);
        assertNothingSent();
    }

    @Test
    void aLostReplyStillTakesEffect() throws IOException {
        tracker.loseNextReply("ITMP");
        assertThat(ask("AT@ITMP?gl601###,,0001$")).contains(",0,60,");

        send(WRITE);
        assertThat(ask("AT@ITMP?gl601###,,0002$")).contains(",-10,65,");
        assertThat(ask(WRITE)).startsWith("+ACK");
    }

    @Test
    void theEthQueryCanBeRefusedOrLoseAFrame() throws IOException {
        tracker.refuseTwoFieldEthQuery(true);
        tracker.dropEthFrame(1);

        assertThat(ask("AT@ETH?gl601###,,,0001$")).startsWith("+NACK:ETH");
        assertThat(ask("AT@ETH?gl601###,,0002$")).contains("C031,10,0,10,2,1,");
    }

    @Test
    void onlyTheNewestCommandsAreKept() throws IOException {
        send("oldest$" + "noise$".repeat(999));
        assertNothingSent();

        assertThat(tracker.received()).hasSize(1000).doesNotContain("oldest$");
    }
}
