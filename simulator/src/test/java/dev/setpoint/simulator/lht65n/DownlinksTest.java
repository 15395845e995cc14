package dev.setpoint.simulator.lht65n;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.setpoint.simulator.lht65n.Bench.Heard;
import dev.setpoint.simulator.lht65n.ReceivedDownlink.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DownlinksTest {

    @ParameterizedTest
    @CsvSource({
        "A202, 1.2.9, 1.3.0",
        "A20401, 1.2.9, 1.3.0",
        "A2080101, 1.2.9, 1.3.0",
        "A208020000003C, 1.2.9, 1.3.0",
        "A500, 1.2.9, 1.3.0",
        "A5013CFC1807D0, 1.2.9, 1.3.0",
        "A5020A02, 1.2.9, 1.3.0",
        "A5FF, 1.2.9, 1.3.0",
        "A501, 1.3.0, 1.3.1",
        "A60005, 1.3.0, 1.3.1",
        "A7FFF0003C, 1.3.0, 1.3.1",
        "A50301003C14FFF0002001, 1.3.0, 1.3.1",
        "3601, 1.3.0, 1.3.1",
        "2105, 1.3.3, 1.4.1",
        "26003C, 1.3.3, 1.4.1",
        "05010300, 1.3.3, 1.4.1",
        "A20A, 1.3.1, 1.3.2",
        "A20B, 1.3.3, 1.4.1"
    })
    void aCommandIsDroppedBeforeTheFirmwareThatBringsIt(String hex, String tooOld, String first) {
        Bench older = new Bench(tooOld);
        Bench newer = new Bench(first);

        assertThat(older.deliver(hex)).isEmpty();
        newer.deliver(hex);

        assertThat(older.device.settings()).isEqualTo(Settings.FACTORY);
        assertThat(older.device.unsupportedDownlinks())
                .extracting(ReceivedDownlink::hex)
                .containsExactly(hex);
        assertThat(newer.device.downlinks())
                .extracting(ReceivedDownlink::outcome)
                .containsExactly(Outcome.OBEYED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "01003C",
                "010000003C",
                "04FFFF",
                "A600",
                "A203",
                "A204",
                "A20400",
                "A20100",
                "A20702003C",
                "A20E",
                "A50100FC1807D0",
                "A5013CFC18",
                "A50301003C3DFFF0002001",
                "A50304003C14FFF0002001",
                "AA01",
                "2106",
                "260000",
                "3060137AFD",
                "FF"
            })
    void noFirmwareHasAnUnknownCodeAWrongLengthOrAValueOutOfRange(String hex) {
        Bench bench = new Bench("1.5.6");

        assertThat(bench.deliver(hex)).isEmpty();

        assertThat(bench.device.settings()).isEqualTo(Settings.FACTORY);
        assertThat(bench.device.unsupportedDownlinks()).hasSize(1);
    }

    @Test
    void aRealCommandWhoseEffectIsNotSimulatedIsNotHeldAgainstTheSender() {
        Bench bench = new Bench("1.3.1");

        bench.deliver("2305");

        assertThat(bench.device.downlinks().get(0).outcome()).isEqualTo(Outcome.NOT_SIMULATED);
        assertThat(bench.device.unsupportedDownlinks()).isEmpty();
    }

    @Test
    void theNextUplinkFollowsTheNewIntervalAndAcknowledges() {
        Bench bench = new Bench("1.2.0");
        bench.queue("01 000258", true);
        Heard carrier = bench.pass(ofMinutes(21)).get(0);

        var next = bench.pass(ofMinutes(20));

        assertThat(next).extracting(Heard::ack).containsExactly(true, false);
        assertThat(next.get(0).at())
                .isBetween(carrier.at().plusSeconds(600), carrier.at().plusSeconds(601));
    }

    @Test
    void anUnconfirmedDownlinkIsObeyedWithoutAnAck() {
        Bench bench = new Bench("1.2.0");
        bench.queue("A209", false);
        bench.measure();

        assertThat(bench.measure().ack()).isFalse();
        assertThat(bench.device.settings().ext()).isEqualTo(Ext.DS18B20_WITH_TIME);
    }

    @ParameterizedTest
    @CsvSource({"01000000, 6000", "01418937, 4294967000", "01418974, 60704"})
    void anIntervalIsRaisedToTheFloorAndOverflowsAtTheTop(String hex, long millis) {
        Bench bench = new Bench("1.4.1");

        bench.deliver(hex);

        assertThat(bench.device.settings().interval()).hasMillis(millis);
    }

    @Test
    void theStatusFrameAnswersTheVersionRequestAndCarriesTheAck() {
        Bench bench = new Bench("1.5.6");
        bench.device.setBatteryMillivolts(3000);

        assertThat(bench.deliver("2601"))
                .extracting(Heard::port, Heard::hex, Heard::ack)
                .containsExactly(tuple(5, "0B015601FF0BB8", true));
    }

    @Test
    void oldFirmwareAcknowledgesTheVersionRequestButNeverAnswers() {
        Bench bench = new Bench("1.3.3");

        assertThat(bench.deliver("2601")).isEmpty();

        assertThat(bench.measure().ack()).isTrue();
        assertThat(bench.device.downlinks().get(0).outcome()).isEqualTo(Outcome.UNSUPPORTED);
        assertThat(bench.device.unsupportedDownlinks()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "A500, 00",
        "A5010AF9C02904, 010AF9C02904",
        "A5023C05, 023C05",
        "A50301003C14FFF0002001, 0301003C14FFF0002001",
        "AA010001FFF0003C, 01"
    })
    void theAlarmIsReadBackOnPortEight(String command, String answer) {
        Bench bench = new Bench("1.3.1");
        bench.deliver(command);

        assertThat(bench.deliver("A5FF")).extracting(Heard::port, Heard::hex).containsExactly(tuple(8, answer));
    }

    @Test
    void theBuiltInAlarmIsSetInOneCommandOrInThree() {
        Bench one = new Bench("1.2.0");
        Bench three = new Bench("1.3.1");

        one.deliver("AA 01 0005 FFF0 003C");
        three.deliver("A6 0005");
        three.deliver("A7 FFF0 003C");
        three.deliver("A5 01");

        assertThat(one.device.settings())
                .isEqualTo(three.device.settings())
                .isEqualTo(Settings.FACTORY
                        .withAlarm(new Alarm.BuiltIn())
                        .withBuiltInLimits(new BuiltInLimits(5, -16, 60)));
    }

    @Test
    void aDeviceThatIgnoresWritesStillAcknowledgesAndAnswers() {
        Bench bench = new Bench("1.4.1");
        bench.device.ignoreWrites(true);

        bench.deliver("A5013CFC1807D0");

        assertThat(bench.measure().ack()).isTrue();
        assertThat(bench.deliver("A5FF")).extracting(Heard::hex).containsExactly("00");
        assertThat(bench.device.downlinks())
                .extracting(ReceivedDownlink::outcome)
                .containsExactly(Outcome.IGNORED, Outcome.OBEYED);
    }

    @ParameterizedTest
    @CsvSource({"1.3.3, 04FF, 2, 600", "1.4.1, 04FF, 4, 600", "1.4.1, 04FE, 4, 1200", "1.4.1, 2001, 4, 600"})
    void aCommandedRestartSendsANoticeAndJoinsAgain(String firmware, String command, int noticePort, int interval) {
        Bench bench = new Bench(firmware);
        bench.deliver("01000258");

        var uplinks = bench.deliver(command);

        assertThat(uplinks)
                .extracting(Heard::port, Heard::ack)
                .containsExactly(tuple(noticePort, true), tuple(2, false));
        assertThat(uplinks.get(0).hex()).isEqualTo("11");
        assertThat(uplinks.get(1).counter()).isZero();
        assertThat(bench.joins).isEqualTo(2);
        assertThat(bench.device.settings().interval()).isEqualTo(ofSeconds(interval));
    }
}
