package dev.setpoint.lorawan.dragino;

import static dev.setpoint.lorawan.dragino.Notation.DRIVER;
import static dev.setpoint.lorawan.dragino.Notation.NOW;
import static dev.setpoint.lorawan.dragino.Notation.firmware;
import static dev.setpoint.lorawan.dragino.Notation.value;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.Effect;
import dev.setpoint.domain.driver.Encoding;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.FieldSpec;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingForm;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.simulator.lht65n.Alarm;
import dev.setpoint.simulator.lht65n.BuiltInLimits;
import dev.setpoint.simulator.lht65n.Lht65n;
import dev.setpoint.simulator.lht65n.Settings;
import dev.setpoint.simulator.radio.Frame;
import dev.setpoint.simulator.radio.Network;
import dev.setpoint.simulator.radio.Uplink;
import dev.setpoint.simulator.time.Timeline;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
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

    private final Random random = new Random(7);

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
                Bench bench = new Bench(runs);
                for (int i = 0; i < VALUES_PER_FORM; i++) {
                    tryOn(bench, spec.key(), anyValue(spec, form), form, firmware(known));
                }
                assertThat(bench.device.unsupportedDownlinks()).isEmpty();
            }
        }
    }

    private static void tryOn(Bench bench, SettingKey key, SettingValue value, SettingForm form, Firmware known) {
        if (!(DRIVER.encode(key, value, known) instanceof Encoding.Bytes bytes)) {
            assertThat(known.has(form.since())).isNotEqualTo(Firmware.Has.YES);
            return;
        }
        bench.deliver(bytes.payload());

        assertThat(held(key, bench.device.settings())).isEqualTo(value);
        assertThat(DRIVER.interpret(bytes.payload())).containsExactly(new Effect(key, value));
        DRIVER.readBack(key, value, known)
                .ifPresent(request ->
                        assertThat(bench.deliver(request)).contains(new Finding.Holds(key, value, Evidence.VERIFIED)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.3.0", "1.3.2", "1.4.1"})
    void measurementsShowEachModeAndNeverOverstateTheVersion(String runs) {
        Bench bench = new Bench(runs);
        SettingSpec spec = DRIVER.setting(new SettingKey("externalSensor")).orElseThrow();
        for (SettingForm form : spec.forms()) {
            if (DRIVER.encode(spec.key(), anyValue(spec, form), firmware(runs)) instanceof Encoding.Bytes bytes) {
                bench.deliver(bytes.payload());

                assertThat(bench.pressButton())
                        .contains(new Finding.Holds(spec.key(), SettingValue.ofMode(form.mode()), Evidence.VERIFIED))
                        .noneMatch(finding -> finding instanceof Finding.RunsAtLeast atLeast
                                && !Version.parse(runs).isAtLeast(atLeast.floor()));
            }
        }
    }

    @Test
    void onlyNewerFirmwareAnswersTheVersionRequest() {
        assertThat(new Bench("1.5.6").deliver(DRIVER.versionRequest()))
                .contains(new Finding.Runs(new Version(1, 5, 6)));
        assertThat(new Bench("1.3.3").deliver(DRIVER.versionRequest())).noneMatch(Finding.Runs.class::isInstance);
    }

    @Test
    void anAlarmThatSurvivesTheOldOffCommandIsNeverShownAsOff() {
        SettingKey alarm = new SettingKey("alarm");
        Bench bench = new Bench("1.3.0");
        bench.device.changeByCable(settings -> settings.withAlarm(new Alarm.ProbeChange(60, 2)));
        bench.device.ignoreWrites(true);
        Payload off = ((Encoding.Bytes) DRIVER.encode(alarm, value("off"), firmware("?"))).payload();

        List<Finding> findings = new ArrayList<>(bench.deliver(off));
        findings.addAll(bench.deliver(
                DRIVER.readBack(alarm, value("off"), firmware("1.3.0+")).orElseThrow()));

        assertThat(findings)
                .filteredOn(finding ->
                        finding instanceof Finding.Holds holds && holds.key().equals(alarm))
                .containsExactly(
                        new Finding.Holds(alarm, value("fluctuation delta=2 checkSeconds=60"), Evidence.VERIFIED));
    }

    private SettingValue anyValue(SettingSpec spec, SettingForm form) {
        SettingValue value = form.mode() == null ? new SettingValue(Map.of()) : SettingValue.ofMode(form.mode());
        for (FieldSpec field : form.fields()) {
            value = value.with(field.name(), anyValue(field));
        }
        return spec.isComplete(value) ? value : anyValue(spec, form);
    }

    private FieldValue anyValue(FieldSpec field) {
        if (field instanceof FieldSpec.Numeric numeric) {
            int steps = numeric.max()
                    .subtract(numeric.min())
                    .divideToIntegralValue(numeric.step())
                    .intValueExact();
            int step = random.nextInt(3) == 0 ? random.nextInt(2) * steps : random.nextInt(steps + 1);
            return FieldValue.of(numeric.min().add(numeric.step().multiply(BigDecimal.valueOf(step))));
        }
        return field instanceof FieldSpec.OneOf oneOf
                ? FieldValue.of(oneOf.options()
                        .get(random.nextInt(oneOf.options().size()))
                        .code())
                : FieldValue.of(random.nextBoolean());
    }

    private static SettingValue held(SettingKey key, Settings settings) {
        return value(
                switch (key.value()) {
                    case "uplinkInterval" -> String.valueOf(settings.interval().toSeconds());
                    case "externalSensor" -> heldSensor(settings);
                    default -> heldAlarm(settings.alarm(), settings.builtInLimits());
                });
    }

    private static String heldSensor(Settings settings) {
        return switch (settings.ext()) {
            case CONTACT ->
                "contact edge=" + List.of("both", "falling", "rising").get(settings.extOption() - 1);
            case COUNTER -> "counter edge=" + List.of("falling", "rising").get(settings.extOption());
            case ADC -> "adc powerMs=" + settings.extOption();
            default -> settings.ext().name().toLowerCase(Locale.ROOT).replace("_with_time", "Timestamped");
        };
    }

    private static String heldAlarm(Alarm alarm, BuiltInLimits limits) {
        if (alarm instanceof Alarm.BuiltIn) {
            return "builtIn low=%s high=%s checkSeconds=%s"
                    .formatted(limits.lowDegrees(), limits.highDegrees(), limits.checkMinutes() * 60);
        } else if (alarm instanceof Alarm.ProbeLimits probe) {
            return "probe low=%s high=%s checkSeconds=%s"
                    .formatted(
                            BigDecimal.valueOf(probe.lowHundredths(), 2),
                            BigDecimal.valueOf(probe.highHundredths(), 2),
                            probe.sampleSeconds());
        } else if (alarm instanceof Alarm.ProbeChange change) {
            return "fluctuation delta=%s checkSeconds=%s".formatted(change.degrees(), change.sampleSeconds());
        } else if (alarm instanceof Alarm.MultiSample multi) {
            return "multiSample sensor=%s samples=%s low=%s high=%s checkSeconds=%s alarmEnabled=%s"
                    .formatted(
                            List.of("ds18b20", "tmp117", "builtIn").get(multi.sensor() - 1),
                            multi.samples(),
                            multi.lowDegrees(),
                            multi.highDegrees(),
                            multi.sampleSeconds(),
                            multi.alarmOn());
        }
        return "off";
    }

    /** One device, whose every uplink the driver must understand. */
    private static final class Bench implements Network.Endpoint {
        private final Timeline timeline = new Timeline(NOW);
        private final Queue<Frame> waiting = new ArrayDeque<>();
        private final List<Finding> findings = new ArrayList<>();
        final Lht65n device;

        Bench(String version) {
            device = Lht65n.install(
                    Lht65n.withEui("A840410000000001").firmware(version), (eui, id) -> this, timeline, 1);
            passTenSeconds();
        }

        List<Finding> deliver(Payload downlink) {
            waiting.add(new Frame(downlink.port(), dev.setpoint.simulator.radio.Payload.ofHex(downlink.hex())));
            return pressButton();
        }

        List<Finding> pressButton() {
            findings.clear();
            device.pressButton();
            passTenSeconds();
            return List.copyOf(findings);
        }

        private void passTenSeconds() {
            Instant limit = timeline.now().plusSeconds(10);
            for (var task = timeline.moveToNextTask(limit); task.isPresent(); task = timeline.moveToNextTask(limit)) {
                task.get().run();
            }
        }

        @Override
        public void join() {}

        @Override
        public Optional<dev.setpoint.simulator.radio.Downlink> receive(Uplink uplink) {
            Frame frame = uplink.frame();
            Decoded decoded =
                    DRIVER.decode(new Payload(frame.port(), frame.payload().hex()), timeline.now());
            assertThat(decoded.understood())
                    .as("%s: %s", frame, decoded.summary())
                    .isTrue();
            findings.addAll(decoded.findings());
            return Optional.ofNullable(waiting.poll())
                    .map(next -> new dev.setpoint.simulator.radio.Downlink(next, true));
        }
    }
}
