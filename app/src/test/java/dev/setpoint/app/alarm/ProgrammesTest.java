package dev.setpoint.app.alarm;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.app.rig.Rig;
import dev.setpoint.app.server.Models;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.driver.Limits;
import dev.setpoint.domain.driver.Programme;
import dev.setpoint.domain.driver.Wakeup;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.simulator.kin.Repertoire;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What every driver makes of any policy, on every firmware. */
class ProgrammesTest {
    private static final Drivers DRIVERS = Models.drivers();
    private static final List<String> VERSIONS = List.of("1.2.0", "1.3.0", "1.3.1", "1.4.1", "1.5.6", "1.7.0", "1.8.0");
    private static final Map<SettingKey, SettingValue> WITH_CONTACT =
            Map.of(new SettingKey("externalSensor"), SettingValue.ofMode("contact"));

    @Test
    void settingsAreValidEncodableAndNeverWakeLaterThanThePolicy() {
        Random seeded = new Random(7);
        Set<String> forms = new TreeSet<>();
        for (int round = 0; round < 1500; round++) {
            Wakeup wakeup = any(seeded);
            for (DeviceDriver driver : DRIVERS.all()) {
                String version = VERSIONS.get(seeded.nextInt(VERSIONS.size()));
                Programme programme = driver.programme(wakeup, running(version), WITH_CONTACT);
                String what = driver.model() + " " + version + " " + wakeup;

                assertThat(programme.onDevice()).as(what).endsWith(".");
                if (programme.settings().isEmpty()) {
                    assertThat(programme.noticeWithin()).as(what).isNull();
                }
                programme.settings().forEach((key, value) -> {
                    forms.add(key.value().replaceAll("\\d", "")
                            + value.mode().map(mode -> " " + mode).orElse(""));
                    assertThat(driver.setting(key).orElseThrow().validate(value))
                            .as(what)
                            .isEqualTo(value);
                    String hex = driver.encode(key, value, running(version))
                            .ifKnown()
                            .orElseThrow()
                            .hex();
                    assertThat(driver.dialIn().isPresent() || Repertoire.has(driver.model(), version, hex))
                            .as(what)
                            .isTrue();
                    driver.switchedOff(key, value)
                            .ifPresent(off -> assertThat(driver.encodeIfHeld(key, off, running(version))
                                            .ifKnown())
                                    .as(what)
                                    .isPresent());
                    if (wakeup.limits().metric() != Metric.CONTACT) {
                        assertWakesInTime(wakeup.limits(), value, programme);
                    }
                });
            }
        }
        assertThat(forms)
                .containsExactly(
                        "alarm builtIn",
                        "alarm probe",
                        "externalSensor contact",
                        "internalAlarm",
                        "slotHumidity",
                        "slotTemperature");
    }

    @ParameterizedTest(name = "{0} {1} {3} to {4}")
    @CsvSource(delimiter = '|', textBlock = """
            LHT65N | TEMPERATURE       | 0 | -24.5 | -15.5 | 900 | AA010005FFE8FFF0
            LHT65N | TEMPERATURE       | 0 |       | 8     | 0   | AA010001FFD80008
            LHT65N | TEMPERATURE       | 0 | -90   | 200   | 400 | AA010002FFD8007D
            LHT65N | PROBE_TEMPERATURE | 0 | 2     | 8.25  | 900 | A501F000C80339
            LHT65N | TEMPERATURE       | 0 | 2.2   | 3.8   | 0   | no such range fits
            LHT65N | PROBE_TEMPERATURE | 0 | -80   | -60   | 0   | from -55 °C to 125 °C only
            LHT65N | HUMIDITY          | 0 | 30    | 60    | 0   | No alarm on this quantity
            LHT65N | TEMPERATURE       | 1 | 2     | 8     | 0   | no slots
            LHT65N | CONTACT           | 0 |       | 0     | 0   | not known to be a contact
            LHT65  | TEMPERATURE       | 0 | 2     | 8     | 0   | Only a cable
            GL601  | TEMPERATURE       | 0 | 80    |       | 0   | from -40 °C to 80 °C only
            GL601  | TEMPERATURE       | 4 | 1.5   |       | 0   | slot 3 is below 2 °C, every 5 min
            GL601  | HUMIDITY          | 0 | 30    | 60    | 0   | no alarm on this quantity
            """)
    void theBytesOrTheReason(
            String model, Metric metric, int channel, BigDecimal low, BigDecimal high, int delay, String expected) {
        DeviceDriver driver = DRIVERS.of(model);
        Programme programme = driver.programme(
                new Wakeup(new Limits(metric, channel, low, high, BigDecimal.ZERO, null), Duration.ofSeconds(delay)),
                running("1.7.0"),
                Map.of());

        assertThat(programme.onDevice()
                        + programme.settings().entrySet().stream()
                                .map(setting -> driver.encode(setting.getKey(), setting.getValue(), running("1.7.0"))
                                        .ifKnown()
                                        .orElseThrow()
                                        .hex())
                                .toList())
                .contains(expected);
    }

    private static void assertWakesInTime(Limits limits, SettingValue value, Programme programme) {
        BigDecimal low = value.number("low").orElseThrow();
        BigDecimal high = value.number("high").orElseThrow();
        assertThat(low).isGreaterThanOrEqualTo(requireNonNullElse(limits.low(), low));
        assertThat(high).isLessThanOrEqualTo(requireNonNullElse(limits.high(), high));
        boolean exact = low.compareTo(requireNonNullElse(limits.low(), low)) == 0
                && high.compareTo(requireNonNullElse(limits.high(), high)) == 0;
        assertThat(programme.serverOnly().isEmpty()).isEqualTo(exact);
        value.number("validitySeconds")
                .ifPresent(validity -> assertThat(validity).isZero());
        value.number("checkSeconds")
                .ifPresent(check -> assertThat(check.longValue())
                        .isBetween(60L, programme.noticeWithin().toSeconds()));
    }

    private static Wakeup any(Random seeded) {
        List<Metric> metrics = List.of(
                Metric.TEMPERATURE,
                Metric.TEMPERATURE,
                Metric.PROBE_TEMPERATURE,
                Metric.HUMIDITY,
                Metric.CONTACT,
                Metric.COUNT);
        int decimals = seeded.nextInt(3);
        int steps = (int) Math.pow(10, decimals);
        BigDecimal low = BigDecimal.valueOf(seeded.nextInt(240 * steps) - 100L * steps, decimals);
        BigDecimal high = low.add(
                BigDecimal.valueOf(1 + seeded.nextInt(seeded.nextBoolean() ? 3 * steps : 100 * steps), decimals));
        return new Wakeup(
                new Limits(
                        metrics.get(seeded.nextInt(metrics.size())),
                        seeded.nextBoolean() ? 0 : seeded.nextInt(12) - 1,
                        seeded.nextInt(4) == 0 ? null : low,
                        seeded.nextInt(4) == 0 ? null : high,
                        BigDecimal.ZERO,
                        BigDecimal.ONE),
                Duration.ofSeconds(seeded.nextInt(4000)));
    }

    private static Firmware running(String version) {
        return new Firmware.Exact(Version.parse(version), Firmware.Source.DECLARED, Rig.START);
    }
}
