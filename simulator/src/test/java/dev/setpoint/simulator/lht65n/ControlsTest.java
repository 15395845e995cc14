package dev.setpoint.simulator.lht65n;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;

import dev.setpoint.simulator.lht65n.Bench.Heard;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class ControlsTest {
    private static final Settings CUSTOM =
            Settings.FACTORY.withInterval(ofMinutes(10)).withAlarm(new Alarm.ProbeLimits(60, 0, 3000));

    private final Bench bench = new Bench(Bench.spec().firmware("1.3.0").settings(CUSTOM));
    private final Lht65n device = bench.device;

    @Test
    void aButtonPressAddsAnUplinkAndLeavesTheScheduleAlone() {
        bench.pass(ofMinutes(5));

        device.pressButton();

        assertThat(bench.pass(ofMinutes(6))).extracting(Heard::counter).containsExactly(1, 2);
    }

    @Test
    void aRebootKeepsTheSettingsAndRestartsTheCounter() {
        device.reboot();

        assertThat(bench.pass(ofMinutes(11))).extracting(Heard::counter).containsExactly(0, 1);
        assertThat(bench.joins).isEqualTo(2);
        assertThat(device.settings()).isEqualTo(CUSTOM);
    }

    @Test
    void aFactoryResetEndsAStandingAlarm() {
        device.warmUp();

        device.factoryReset();

        assertThat(bench.pass(ofMinutes(21))).extracting(Heard::counter).containsExactly(0, 1);
        assertThat(device.settings()).isEqualTo(Settings.FACTORY);
    }

    @Test
    void anUpgradeBringsFactorySettingsAndTheNewCommands() {
        device.upgradeFirmware(Firmware.V1_4_1);
        bench.pass(ofMinutes(1));

        assertThat(bench.joins).isEqualTo(2);
        assertThat(device.settings()).isEqualTo(Settings.FACTORY);
        assertThat(bench.deliver("2601").get(0).hex()).startsWith("0B0141");
    }

    @Test
    void aChangeByCableNeedsNoJoin() {
        device.changeByCable(settings -> settings.withInterval(ofMinutes(2)));

        assertThat(bench.pass(ofMinutes(5))).extracting(Heard::counter).containsExactly(1, 2);
        assertThat(bench.joins).isEqualTo(1);
    }

    @Test
    void notEvenACableSetsWhatTheFirmwareLacks() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> device.changeByCable(settings -> settings.withExt(Ext.SHT31)))
                .withMessageContaining("1.3.0 cannot hold");
    }

    @Test
    void silenceLeavesAGapInTheCounter() {
        device.goSilent();
        assertThat(bench.pass(ofMinutes(35))).isEmpty();

        device.comeBack();
        assertThat(bench.pass(ofMinutes(10))).extracting(Heard::counter).containsExactly(4);
    }

    @Test
    void aDeviceThatRestartsOutOfRangeJoinsWhenItComesBack() {
        device.goSilent();
        device.reboot();
        bench.pass(ofHours(1));
        assertThat(device.isJoined()).isFalse();

        device.comeBack();

        assertThat(bench.pass(ofMinutes(2))).extracting(Heard::counter).containsExactly(0);
    }

    @Test
    void aDeviceThatNeverJoinedIsQuietUntilItIsSwitchedOn() {
        Bench boxed = new Bench(Bench.spec().neverJoined());
        boxed.device.pressButton();
        assertThat(boxed.pass(ofHours(2))).isEmpty();
        assertThat(boxed.joins).isZero();

        boxed.device.join();

        assertThat(boxed.pass(ofMinutes(1))).hasSize(1);
    }

    @Test
    void aLostUplinkTakesTheAckWithIt() {
        bench.deliver("A209");

        device.radio().uplinkLoss().next(1);

        assertThat(bench.pass(ofMinutes(20)))
                .extracting(Heard::counter, Heard::ack)
                .containsExactly(tuple(3, false));
    }

    @Test
    void aDrainedBatteryIsInTheLowestClass() {
        device.drainBattery();

        assertThat(bench.measure().payload().uint16(0)).isEqualTo(2440);
    }

    @Test
    void badInputIsRefusedWithItsCause() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Lht65n.withEui("A84041"))
                .withMessageContaining("16 hex");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Firmware.of("1.4"))
                .withMessageContaining("like 1.4.1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> device.setTemperature(new BigDecimal("4.001")))
                .withMessageContaining("hundredths");
    }
}
