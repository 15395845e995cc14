package dev.setpoint.ui.policy;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.muted;
import static java.util.Objects.requireNonNullElse;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.driver.Limits;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.measurement.TemperatureUnit;
import dev.setpoint.domain.policy.RuleChecks;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.ui.configure.TypedNumber;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.Form;
import dev.setpoint.ui.wording.Measures;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes a quantity and its limits, in the tenant's unit. */
final class LimitFields extends Div {
    private static final List<Integer> CHANNELS = IntStream.concat(
                    IntStream.of(Reading.OWN_CHANNEL, Limits.EVERY_SLOT), IntStream.rangeClosed(1, RuleChecks.SLOTS))
            .boxed()
            .toList();

    private final TemperatureUnit unit;
    private final Select<Metric> metric;
    private final Select<Integer> channel;
    private final Entry low;
    private final Entry high;
    private final Entry hysteresis;
    private final Entry rate;

    LimitFields(Form form, TemperatureUnit unit, Limits start) {
        this.unit = unit;
        metric = form.field("metric", Fields.choice("Quantity", List.of(Metric.values()), Metric::label));
        metric.setValue(start.metric());
        channel = form.field("slot", Fields.choice("Measured by", CHANNELS, LimitFields::sensor));
        channel.setValue(start.channel());
        low = new Entry(form, "low", "Low limit", start.low(), Scale.LEVEL);
        high = new Entry(form, "high", "High limit", start.high(), Scale.LEVEL);
        hysteresis = new Entry(form, "hysteresis", "Hysteresis", start.hysteresis(), Scale.DIFFERENCE);
        hysteresis.field.setHelperText("How far back within a limit the value must come to clear the alarm");
        rate = new Entry(form, "maxRatePerHour", "Fastest change in an hour", start.maxRate(), Scale.DIFFERENCE);
        metric.addValueChangeListener(change -> showUnits());
        showUnits();
        add(box("field-row", metric, channel), box("field-row", low.field, high.field, hysteresis.field, rate.field));
    }

    Limits read() {
        return new Limits(
                metric.getValue(),
                channel.getValue(),
                low.read(),
                high.read(),
                requireNonNullElse(hysteresis.read(), BigDecimal.ZERO),
                rate.read());
    }

    private void showUnits() {
        Stream.of(low, high, hysteresis, rate)
                .forEach(entry -> entry.field.setSuffixComponent(muted(unit.symbolOf(metric.getValue()))));
    }

    private static String sensor(int channel) {
        return switch (channel) {
            case Reading.OWN_CHANNEL -> "The device or its probe";
            case Limits.EVERY_SLOT -> "Each slot's sensor";
            default -> Measures.channel(channel);
        };
    }

    /** A difference of temperatures has no zero point, so it converts otherwise than a level. */
    private enum Scale {
        LEVEL,
        DIFFERENCE
    }

    private final class Entry {
        private final String path;
        private final Scale scale;
        private final Metric startMetric = metric.getValue();
        private final @Nullable BigDecimal start;
        private final String startText;
        private final TextField field;

        Entry(Form form, String path, String label, @Nullable BigDecimal start, Scale scale) {
            this.path = path;
            this.scale = scale;
            this.start = start;
            startText = start == null
                    ? ""
                    : Words.number(
                            scale == Scale.LEVEL
                                    ? unit.shown(startMetric, start)
                                    : unit.shownDifference(startMetric, start));
            field = form.field(path, Fields.text(label, startText, ""));
            field.setPlaceholder("None");
        }

        /** An untouched value stays as it is stored, since the way through °F rounds. */
        @Nullable
        BigDecimal read() {
            Metric chosen = metric.getValue();
            if (chosen == startMetric && field.getValue().equals(startText)) {
                return start;
            }
            return Fields.given(field.getValue())
                    .map(typed -> TypedNumber.parse(path, typed))
                    .map(entered -> scale == Scale.LEVEL
                            ? unit.stored(chosen, entered)
                            : unit.storedDifference(chosen, entered))
                    .orElse(null);
        }
    }
}
