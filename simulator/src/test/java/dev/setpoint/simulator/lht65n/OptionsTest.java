package dev.setpoint.simulator.lht65n;

import static java.time.Duration.ofDays;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.setpoint.simulator.lht65n.Bench.Heard;
import java.math.BigDecimal;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class OptionsTest {

    static Stream<Arguments> downlinks() {
        return Stream.of(
                arguments("A801", new Options(true, true, 10, false, false, false, 0, true, 3, 20)),
                arguments("2800", new Options(false, false, 10, false, false, false, 0, true, 3, 20)),
                arguments("291E", new Options(false, true, 30, false, false, false, 0, true, 3, 20)),
                arguments("3401", new Options(false, true, 10, true, false, false, 0, true, 3, 20)),
                arguments("0501", new Options(false, true, 10, false, true, false, 0, true, 3, 20)),
                arguments("05010300", new Options(false, true, 10, false, true, false, 0, true, 3, 20)),
                arguments("3601", new Options(false, true, 10, false, false, true, 0, true, 3, 20)),
                arguments("2104", new Options(false, true, 10, false, false, false, 4, true, 3, 20)),
                arguments("220005FF", new Options(false, true, 10, false, false, false, 0, false, 5, 20)),
                arguments("22000FFF", new Options(false, true, 10, false, false, false, 0, false, 7, 20)),
                arguments("2201", new Options(false, true, 10, false, false, false, 0, true, 3, 20)),
                arguments("260100", new Options(false, true, 10, false, false, false, 0, true, 3, 256)));
    }

    @ParameterizedTest
    @MethodSource("downlinks")
    void aDownlinkSetsItsOptionAlone(String hex, Options expected) {
        Bench bench = new Bench("1.4.1");

        bench.deliver(hex);

        assertThat(bench.device.settings()).isEqualTo(Settings.FACTORY.withOptions(options -> expected));
    }

    @Test
    void oldFirmwareCannotHoldNewOptions() {
        assertThatIllegalArgumentException().isThrownBy(() -> new Bench("1.3.3", o -> o.withResponseLevel(5)));
        assertThatIllegalArgumentException().isThrownBy(() -> new Bench("1.3.0", o -> o.withLedAlarm(true)));
    }

    @Test
    void aChangedOptionLeavesABatchOfSamplesAlone() {
        Bench bench = new Bench("1.4.1");
        bench.deliver("A5 03 01 003C 03 FFF0 0020 00");
        bench.pass(ofSeconds(110));

        bench.deliver("3601");

        assertThat(bench.pass(ofSeconds(30))).extracting(Heard::port).containsExactly(3);
    }

    @ParameterizedTest
    @CsvSource({"0501, true", "3401, true", "0500, false"})
    void confirmedModeAndReplayBothConfirmUplinks(String hex, boolean confirmed) {
        Bench bench = new Bench("1.3.1");

        bench.deliver(hex);

        assertThat(bench.measure().confirmed()).isEqualTo(confirmed);
    }

    @Test
    void theProbeIdIsTheFirstFrameAfterAJoinAndComesDaily() {
        Bench bench = new Bench("1.3.1", o -> o.withProbeId(true));

        bench.pass(ofDays(2));

        assertThat(bench.heard)
                .filteredOn(uplink -> uplink.payload().uint8(6) == 0x0F)
                .extracting(Heard::at)
                .containsExactly(
                        bench.heard.get(0).at(),
                        bench.heard.get(0).at().plus(ofDays(1)),
                        bench.heard.get(0).at().plus(ofDays(2)));
    }

    @ParameterizedTest
    @CsvSource({
        "1.2.0, A209, CBB8 28404100 0F 00000001",
        "1.5.6, A20B, CBB8 00000001 10 F830 0...",
        "1.5.6, A202, CBB8 41000000 20 F830 0001"
    })
    void eachProbeHasItsIdFrameWithinADay(String firmware, String ext, String layout) {
        Bench bench = new Bench(firmware);
        bench.device.setBatteryMillivolts(3000);
        bench.device.setTemperature(new BigDecimal("-20"));
        bench.deliver(ext);
        bench.deliver("A801");

        assertThat(bench.pass(ofDays(1)))
                .filteredOn(uplink -> uplink.hex().matches(layout.replace(" ", "")))
                .extracting(Heard::port)
                .containsExactly(2);
    }

    @ParameterizedTest
    @CsvSource({"1.4.1, A202, true", "1.5.6, A205, true", "1.5.6, A201, false"})
    void withNoIdToSendARestartBringsOnlyAMeasurement(String firmware, String ext, boolean plugged) {
        Bench bench = new Bench(firmware, o -> o.withProbeId(true));
        bench.deliver(ext);
        if (!plugged) {
            bench.device.unplugProbe();
        }

        bench.device.reboot();

        assertThat(bench.pass(ofSeconds(10))).extracting(Heard::at).containsExactly(bench.now());
    }
}
