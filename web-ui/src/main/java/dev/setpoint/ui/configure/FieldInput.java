package dev.setpoint.ui.configure;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.muted;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.setting.FieldSpec;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.Form;
import dev.setpoint.ui.wording.Amounts;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The input for one field of a setting, made from the driver's description of it. */
record FieldInput(Component component, Supplier<FieldValue> value) {
    /** Drivers count in seconds; people do not. */
    private enum TimeUnit {
        SECONDS(1),
        MINUTES(60),
        HOURS(3600);

        private final BigDecimal seconds;

        TimeUnit(int seconds) {
            this.seconds = BigDecimal.valueOf(seconds);
        }

        static TimeUnit largestIn(BigDecimal seconds) {
            return HOURS.divides(seconds) ? HOURS : MINUTES.divides(seconds) ? MINUTES : SECONDS;
        }

        private boolean divides(BigDecimal length) {
            return length.signum() > 0 && length.remainder(seconds).signum() == 0;
        }
    }

    static FieldInput of(FieldSpec spec, @Nullable FieldValue start, String path, Form form) {
        if (spec instanceof FieldSpec.Numeric numeric) {
            Optional<BigDecimal> number =
                    start instanceof FieldValue.Quantity quantity ? Optional.of(quantity.number()) : Optional.empty();
            return numeric.unit().equals("s") ? time(numeric, number, path, form) : number(numeric, number, path, form);
        }
        if (spec instanceof FieldSpec.OneOf oneOf) {
            return choice(oneOf, start, path, form);
        }
        Checkbox toggle =
                form.field(path, new Checkbox(spec.label(), FieldValue.of(true).equals(start)));
        return new FieldInput(toggle, () -> FieldValue.of(toggle.getValue()));
    }

    private static FieldInput number(FieldSpec.Numeric spec, Optional<BigDecimal> start, String path, Form form) {
        String range = Words.number(spec.min()) + " to " + Amounts.measure(spec.max(), spec.unit());
        TextField field = form.field(
                path, Fields.text(spec.label(), start.map(Words::number).orElse(""), range));
        field.setSuffixComponent(muted(spec.unit()));
        return new FieldInput(field, () -> FieldValue.of(TypedNumber.parse(path, field.getValue())));
    }

    private static FieldInput time(FieldSpec.Numeric spec, Optional<BigDecimal> start, String path, Form form) {
        TimeUnit startUnit = start.map(TimeUnit::largestIn).orElse(TimeUnit.MINUTES);
        String startText = start.map(seconds -> Words.number(seconds.divide(startUnit.seconds)))
                .orElse("");
        String range = Words.duration(duration(spec.min())) + " to " + Amounts.roughly(duration(spec.max()));
        TextField amount = form.field(path, Fields.text(spec.label(), startText, range));
        Select<TimeUnit> unit = Fields.choice(
                "Unit", List.of(TimeUnit.values()), each -> each.name().toLowerCase(Locale.ROOT));
        unit.setValue(startUnit);
        return new FieldInput(box("time-input", amount, unit), () -> {
            BigDecimal seconds = TypedNumber.parse(path, amount.getValue()).multiply(unit.getValue().seconds);
            if (seconds.compareTo(spec.min()) < 0 || seconds.compareTo(spec.max()) > 0) {
                throw Problem.invalid(path, "Give a time from " + range + ".");
            }
            return FieldValue.of(seconds);
        });
    }

    private static FieldInput choice(FieldSpec.OneOf spec, @Nullable FieldValue start, String path, Form form) {
        Select<FieldSpec.Option> select =
                form.field(path, Fields.choice(spec.label(), spec.options(), FieldSpec.Option::label));
        spec.options().stream()
                .filter(option -> FieldValue.of(option.code()).equals(start))
                .forEach(select::setValue);
        return new FieldInput(select, () -> FieldValue.of(select.getValue().code()));
    }

    private static Duration duration(BigDecimal seconds) {
        return Duration.ofSeconds(seconds.longValue());
    }
}
