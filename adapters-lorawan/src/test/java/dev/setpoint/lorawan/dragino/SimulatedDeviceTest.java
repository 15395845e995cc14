package dev.setpoint.lorawan.dragino;

import static dev.setpoint.lorawan.dragino.Notation.DRIVER;
import static dev.setpoint.lorawan.dragino.Notation.firmware;
import static dev.setpoint.lorawan.dragino.Notation.value;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.driver.Effect;
import dev.setpoint.domain.driver.Encoding;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.driver.Occasion;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.SettingForm;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.simulator.lht65n.Alarm;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The driver against the simulator, whose parser and encoders were written apart from it. */
class SimulatedDeviceTest {
    private static final List<String> VERSIONS =
            List.of("1.2.0", "1.3.0", "1.3.1", "1.3.2", "1.3.3", "1.4.0", "1.4.1", "1.5.6");
    private static final int VALUES_PER_FORM = 8;

    private final AnyValue any = new AnyValue(7);

    /** Every version, with everything that could truthfully be known about it. */
    static Stream<String[]> knowledge() {
        return VERSIONS.stream()
                .flatMap(runs -> Stream.concat(
                                Stream.of("?", runs),
                                VERSIONS.subList(0, VERSIONS.indexOf(runs) + 1).stream()
                                        .map(floor -> floor + "+"))
                        .map(known -> new String[] {runs, known}));
    }

    @ParameterizedTest(name = "runs {0}, known as {1}")
    @MethodSource("knowledge")
    void theDeviceEndsUpHoldingWhatWasEncoded(String runs, String known) {
        for (SettingSpec spec : DRIVER.settings()) {
            for (SettingForm form : spec.forms()) {
                SimulatedSensor sensor = new SimulatedSensor(runs);
                for (int i = 0; i < VALUES_PER_FORM; i++) {
                    tryOn(sensor, spec.key(), any.of(spec, form), form, firmware(known));
                }
                assertThat(sensor.device.unsupportedDownlinks()).isEmpty();
            }
        }
    }

    private static void tryOn(
            SimulatedSensor sensor, SettingKey key, SettingValue value, SettingForm form, Firmware known) {
        if (!(DRIVER.encode(key, value, known) instanceof Encoding.Bytes bytes)) {
            assertThat(known.has(form.firmware())).isNotEqualTo(Firmware.Has.YES);
            return;
        }
        sensor.deliver(bytes.payload());

        assertThat(sensor.held(key)).isEqualTo(value);
        assertThat(DRIVER.interpret(bytes.payload())).containsExactly(new Effect(key, value));
        DRIVER.readBack(key, value, known)
                .ifPresent(request ->
                        assertThat(sensor.deliver(request)).contains(new Finding.Holds(key, value, Evidence.VERIFIED)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.3.0", "1.3.2", "1.4.1"})
    void measurementsShowEachModeAndNeverOverstateTheVersion(String runs) {
        SimulatedSensor sensor = new SimulatedSensor(runs);
        SettingSpec spec = DRIVER.setting(new SettingKey("externalSensor")).orElseThrow();
        for (SettingForm form : spec.forms()) {
            if (DRIVER.encode(spec.key(), any.of(spec, form), firmware(runs)) instanceof Encoding.Bytes bytes) {
                sensor.deliver(bytes.payload());

                assertThat(sensor.pressButton())
                        .contains(new Finding.Holds(spec.key(), SettingValue.ofMode(form.mode()), Evidence.VERIFIED))
                        .noneMatch(finding -> finding instanceof Finding.RunsAtLeast atLeast
                                && !Version.parse(runs).isAtLeast(atLeast.floor()));
            }
        }
    }

    @Test
    void onlyNewerFirmwareAnswersTheVersionRequest() {
        assertThat(new SimulatedSensor("1.5.6").deliver(DRIVER.versionRequest().orElseThrow()))
                .contains(new Finding.Runs(new Version(1, 5, 6)));
        assertThat(new SimulatedSensor("1.3.3").deliver(DRIVER.versionRequest().orElseThrow()))
                .noneMatch(Finding.Runs.class::isInstance);
    }

    @Test
    void anAlarmThatSurvivesTheOldOffCommandIsNeverShownAsOff() {
        SettingKey alarm = new SettingKey("alarm");
        SimulatedSensor sensor = new SimulatedSensor("1.3.0");
        sensor.device.changeByCable(settings -> settings.withAlarm(new Alarm.ProbeChange(60, 2)));
        sensor.device.ignoreWrites(true);
        Payload off = ((Encoding.Bytes) DRIVER.encode(alarm, value("off"), firmware("?"))).payload();

        List<Finding> findings = new ArrayList<>(sensor.deliver(off));
        findings.addAll(sensor.deliver(
                DRIVER.readBack(alarm, value("off"), firmware("1.3.0+")).orElseThrow()));

        assertThat(findings)
                .filteredOn(finding ->
                        finding instanceof Finding.Holds holds && holds.key().equals(alarm))
                .containsExactly(
                        new Finding.Holds(alarm, value("fluctuation delta=2 checkSeconds=60"), Evidence.VERIFIED));
    }

    @Test
    void actionsHaveTheirEffect() {
        SimulatedSensor sensor = new SimulatedSensor("1.4.1");
        Instant noon = Instant.parse("2025-06-01T12:00:00Z");
        Function<String, List<Finding>> does = action ->
                sensor.deliver(DRIVER.encode(Notation.action(action), new Occasion(firmware("1.4.1"), noon, Map.of()))
                        .ifKnown()
                        .orElseThrow());

        assertThat(does.apply("pollLog from=2026-03-01T00:00:00Z to=2026-03-03T00:00:00Z"))
                .filteredOn(Finding.Logged.class::isInstance)
                .hasSize(2);
        assertThat(does.apply("readAlarm"))
                .contains(new Finding.Holds(new SettingKey("alarm"), value("off"), Evidence.VERIFIED));
        assertThat(List.of("setCounter count=4294967295", "setClock", "eraseLog"))
                .flatMap(does)
                .noneMatch(Finding.Restarts.class::isInstance);

        assertThat(sensor.device.count()).isEqualTo(4_294_967_295L);
        assertThat(sensor.device.clock()).isBetween(noon, noon.plusSeconds(30));
        assertThat(sensor.device.logSize()).isZero();
        assertThat(does.apply("reboot")).contains(new Finding.Restarts());
    }
}
