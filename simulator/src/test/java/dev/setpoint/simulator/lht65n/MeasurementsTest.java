package dev.setpoint.simulator.lht65n;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.simulator.lht65n.Bench.Heard;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasurementsTest {

    @ParameterizedTest
    @CsvSource({
        "1.3.3, A200, CBB8 F830 0... 00",
        "1.4.1, A200, CBB8 F830 0... 00 7FFF 7FFF",
        "1.2.0, A201, CBB8 F830 0... 01 F830 7FFF",
        "1.3.0, A202, CBB8 F830 0... 02 F830 7FFF",
        "1.3.0, A20401, CBB8 F830 0... 04 0100 7FFF",
        "1.2.0, A205, CBB8 F830 0... 05 0140 7FFF",
        "1.2.0, A20601F4, CBB8 F830 0... 06 0264 7FFF",
        "1.3.0, A2080101, CBB8 F830 0... 08 00000000",
        "1.2.0, A209, F830 F830 C... 29 69A543A0",
        "1.3.3, A20A, F830 F830 C... 2A 69A543A0",
        "1.4.1, A20B, CBB8 F830 0... 0B F830 0..."
    })
    void eachExtModeHasItsLayout(String firmware, String command, String layout) {
        Bench bench = new Bench(firmware);
        bench.device.setBatteryMillivolts(3000);
        bench.device.setTemperature(new BigDecimal("-20"));
        bench.deliver(command);

        Heard measurement = bench.measure();

        assertThat(measurement.port()).isEqualTo(2);
        assertThat(measurement.hex()).matches(layout.replace(" ", ""));
    }

    @Test
    void theCounterReportsTheCountThatWasSet() {
        Bench bench = new Bench("1.3.0");
        bench.deliver("A2 08 01 00");
        bench.deliver("A2 08 02 8000003C");

        assertThat(bench.measure().hex()).endsWith("088000003C");
    }

    @Test
    void aMissingProbeReadsAsTheSentinel() {
        Bench bench = new Bench("1.4.1");

        bench.device.unplugProbe();
        assertThat(bench.measure().hex()).endsWith("017FFF7FFF");

        bench.device.plugInProbe();
        Heard plugged = bench.measure();
        assertThat(BigDecimal.valueOf(plugged.payload().int16(7), 2)).isEqualTo(bench.device.temperature());
    }

    @ParameterizedTest
    @CsvSource({"2500, 09C4", "2550, 49F6", "2650, 8A5A", "2651, CA5B"})
    void theBatteryClassFollowsTheVoltage(int millivolts, String hex) {
        Bench bench = new Bench("1.4.1");
        bench.device.setBatteryMillivolts(millivolts);

        assertThat(bench.measure().hex()).startsWith(hex);
    }

    @Test
    void measurementsKeepToTheirSlotsWithinASecond() {
        Bench bench = new Bench(Bench.spec().firstUplinkAfter(ofMinutes(7)));

        var uplinks = bench.pass(ofHours(24));

        assertThat(uplinks).hasSize(72).allSatisfy(uplink -> {
            Instant slot = Bench.START.plus(ofMinutes(7 + 20L * uplink.counter()));
            assertThat(Duration.between(slot, uplink.at())).isBetween(Duration.ZERO, Duration.ofMillis(999));
        });
        assertThat(Duration.between(uplinks.get(1).at(), uplinks.get(2).at())).isNotEqualTo(ofMinutes(20));
    }

    @ParameterizedTest
    @CsvSource({"A5 01 0A 0000 0BB8, 9", "A5 01 78 0000 0BB8, 4", "AA 01 0003 0000 001E, 3"})
    void aStandingAlarmRepeatsAtMostOnceAMinute(String command, int uplinksInNineMinutes) {
        Bench bench = new Bench("1.3.0");
        bench.deliver(command);
        assertThat(bench.pass(ofMinutes(6))).isEmpty();

        bench.device.warmUp();
        assertThat(bench.pass(ofMinutes(9))).hasSize(uplinksInNineMinutes);

        bench.device.coolDown();
        assertThat(bench.pass(ofMinutes(4))).isEmpty();
    }

    @Test
    void aMissingProbeRaisesNoAlarm() {
        Bench bench = new Bench("1.3.0");
        bench.deliver("A5 01 0A 0000 0BB8");

        bench.device.unplugProbe();

        assertThat(bench.pass(ofMinutes(10))).isEmpty();
    }

    @Test
    void theChangeAlarmFiresOncePerJump() {
        Bench bench = new Bench("1.3.0");
        bench.deliver("A5 02 0A 05");

        bench.device.warmUp();

        assertThat(bench.pass(ofMinutes(10))).hasSize(1);
    }

    @Test
    void multiSampleModeSendsBatchesOnPortThree() {
        Bench bench = new Bench("1.3.1");
        bench.device.setBatteryMillivolts(3000);
        bench.device.setTemperature(new BigDecimal("-20"));
        bench.deliver("A5 03 01 003C 03 FFF0 0020 00");

        assertThat(bench.pass(ofMinutes(7))).hasSize(2).allSatisfy(batch -> {
            assertThat(batch.port()).isEqualTo(3);
            assertThat(batch.hex()).isEqualTo("CBB801F830F830F830");
        });
    }

    @Test
    void aMultiSampleAlarmSendsTheBatchEarly() {
        Bench bench = new Bench("1.3.1");
        bench.deliver("A5 03 03 003C 14 FFF0 0020 01");
        bench.pass(ofMinutes(2));

        bench.device.warmUp();

        assertThat(bench.pass(ofMinutes(1)))
                .singleElement()
                .extracting(Heard::hex)
                .asString()
                .matches("....03.{8}0D48");
    }
}
