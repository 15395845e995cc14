package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.driver.Explanation;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.driver.Reception;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A batch of temperatures. They carry no times, so they become readings only if their spacing is known. */
final class MultiSampleFrame {
    private static final int HEADER_LENGTH = 3;
    private static final int BUILT_IN = 3;
    private static final WireField SENSOR =
            WireField.choice("Sensor", 1, "DS18B20 probe", "TMP117 probe", "built-in sensor", "SHT31 probe");

    private MultiSampleFrame() {}

    static Optional<Read> read(Octets frame, Reception reception) {
        int samples = count(frame);
        if (frame.length() % 2 == 0 || samples < 1 || samples > AlarmForms.MAX_SAMPLES) {
            return Optional.empty();
        }
        BatteryLevel battery = BatteryLevel.inWord(frame.uint16(0));
        Octets sensor = frame.slice(2, HEADER_LENGTH);
        if (!battery.isPossible() || !SENSOR.valid().test(sensor)) {
            return Optional.empty();
        }
        SettingValue shown = AlarmForms.SENSOR.addTo(AlarmMode.MULTI_SAMPLE.value(), sensor.uint8(0));
        Optional<SettingValue> held = Optional.ofNullable(reception.held().get(AlarmCodec.KEY))
                .filter(alarm -> AlarmMode.of(alarm).equals(Optional.of(AlarmMode.MULTI_SAMPLE)));
        List<Finding> findings = new ArrayList<>(List.of(battery.finding()));
        // One command sets every field, so all are in doubt. The doubt goes first, to spare what this frame shows.
        held.filter(alarm -> !couldSend(alarm, shown, samples))
                .ifPresent(alarm -> findings.add(new Finding.Unclear(AlarmCodec.KEY, alarm)));
        findings.add(new Finding.Holds(AlarmCodec.KEY, shown, Evidence.OBSERVED));
        findings.add(new Finding.RunsAtLeast(Releases.V1_3_1));
        Optional<Duration> spacing = held.filter(alarm -> couldSend(alarm, shown, samples))
                .flatMap(alarm -> Fields.duration(alarm, AlarmForms.CHECK));
        spacing.ifPresent(known -> findings.addAll(sampled(frame, reception.at(), known)));
        findings.add(
                new Finding.Warning(
                        spacing.isPresent()
                                ? "The samples carry no times. They are charted oldest first, "
                                        + Words.duration(spacing.get()) + " apart; that order is unconfirmed."
                                : "The samples carry no times, and are charted only once the alarm setting that spaces them is known."));
        return Optional.of(Read.aside(
                "Multi-sample: " + Words.count(samples, "sample") + " from the "
                        + SENSOR.meaning().apply(sensor),
                findings,
                () -> parts(frame)));
    }

    /** Fewer samples contradict nothing, since an alarm may send a batch before it is full. */
    private static boolean couldSend(SettingValue alarm, SettingValue shown, int samples) {
        String field = AlarmForms.SENSOR.field().name();
        FieldValue sensor = alarm.fields().get(field);
        return (sensor == null || sensor.equals(shown.fields().get(field)))
                && alarm.number(AlarmForms.SAMPLES)
                        .filter(most -> samples > most.longValue())
                        .isEmpty();
    }

    private static List<Finding> sampled(Octets frame, Instant last, Duration spacing) {
        Metric metric = frame.uint8(2) == BUILT_IN ? Metric.TEMPERATURE : Metric.PROBE_TEMPERATURE;
        List<Finding> sampled = new ArrayList<>();
        for (int index = 0; index < count(frame); index++) {
            Quantities value = new Quantities().temperature(metric, frame.int16(HEADER_LENGTH + 2 * index));
            if (!value.isEmpty()) {
                sampled.add(new Finding.Sampled(
                        last.minus(spacing.multipliedBy(count(frame) - 1L - index)), value.measurement()));
            }
        }
        return sampled;
    }

    private static List<Explanation.Part> parts(Octets frame) {
        Layout layout = new Layout(frame).battery().add(SENSOR);
        IntStream.rangeClosed(1, count(frame)).forEach(number -> layout.temperature("Sample " + number));
        return layout.parts();
    }

    private static int count(Octets frame) {
        return (frame.length() - HEADER_LENGTH) / 2;
    }
}
