package dev.setpoint.ui.configure;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.muted;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.textfield.TextFieldBase;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.setting.FieldSpec;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.Form;
import dev.setpoint.ui.wording.Amounts;
import dev.setpoint.ui.wording.Times;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes inputs from a driver's descriptions of fields, and registers them with a form. */
public record FieldInputs(Form form, Times times) {
    /** Drivers count in seconds; people do not. */
    private enum TimeUnit {
        SECONDS(1),
        MINUTES(60),
        HOURS(3600),
        DAYS(86_400);

        private final BigDecimal seconds;

        TimeUnit(int seconds) {
            this.seconds = BigDecimal.valueOf(seconds);
        }

        static TimeUnit largestIn(BigDecimal length) {
            return Stream.of(DAYS, HOURS, MINUTES)
                    .filter(unit -> length.signum() > 0
                            && length.remainder(unit.seconds).signum() == 0)
                    .findFirst()
                    .orElse(SECONDS);
        }
    }

    public FieldInput of(FieldSpec spec, @Nullable FieldValue start, String path) {
        if (spec instanceof FieldSpec.Numeric numeric) {
            Optional<BigDecimal> number =
                    start instanceof FieldValue.Quantity quantity ? Optional.of(quantity.number()) : Optional.empty();
            return numeric.unit().equals("s") ? length(numeric, number, path) : number(numeric, number, path);
        }
        if (spec instanceof FieldSpec.OneOf oneOf) {
            return choice(oneOf, start, path);
        }
        if (spec instanceof FieldSpec.Moment) {
            return moment(spec, path);
        }
        if (spec instanceof FieldSpec.Address) {
            TextField field = form.field(
                    path,
                    Fields.text(spec.label(), Objects.toString(start, ""), "12 hex digits, as on the sensor's label"));
            return new FieldInput(field, () -> field.getValue().isBlank(), () -> FieldValue.of(field.getValue()));
        }
        if (spec instanceof FieldSpec.Typed typed) {
            return text(typed, path);
        }
        if (spec.name().equals(SettingValue.SCALAR)) {
            return onOrOff(start, path);
        }
        Checkbox toggle =
                form.field(path, new Checkbox(spec.label(), FieldValue.of(true).equals(start)));
        return new FieldInput(toggle, toggle::isEmpty, () -> FieldValue.of(toggle.getValue()));
    }

    private FieldInput number(FieldSpec.Numeric spec, Optional<BigDecimal> start, String path) {
        String range = Words.number(spec.min()) + " to " + Amounts.measure(spec.max(), spec.unit());
        TextField field = form.field(
                path, Fields.text(spec.label(), start.map(Words::number).orElse(""), range));
        field.setSuffixComponent(muted(spec.unit()));
        return new FieldInput(
                field,
                () -> field.getValue().isBlank(),
                () -> FieldValue.of(TypedNumber.parse(path, field.getValue())));
    }

    private FieldInput length(FieldSpec.Numeric spec, Optional<BigDecimal> start, String path) {
        TimeUnit startUnit = start.map(TimeUnit::largestIn)
                .orElseGet(() -> Collections.max(List.of(TimeUnit.MINUTES, TimeUnit.largestIn(spec.step()))));
        String startText = start.map(seconds -> Words.number(seconds.divide(startUnit.seconds)))
                .orElse("");
        String range = Words.duration(duration(spec.min())) + " to "
                + Words.duration(duration(spec.max())).replaceFirst("(days) .*", "$1") + spec.orZero();
        TextField amount = form.field(path, Fields.text(spec.label(), startText, range));
        Select<TimeUnit> unit = Fields.choice(
                "Unit", List.of(TimeUnit.values()), each -> each.name().toLowerCase(Locale.ROOT));
        unit.setValue(startUnit);
        return new FieldInput(
                box("time-input", amount, unit), () -> amount.getValue().isBlank(), () -> {
                    BigDecimal seconds =
                            TypedNumber.parse(path, amount.getValue()).multiply(unit.getValue().seconds);
                    if (!spec.spans(seconds)) {
                        throw Problem.invalid(path, "Give a time from " + range + ".");
                    }
                    return FieldValue.of(seconds);
                });
    }

    private FieldInput choice(FieldSpec.OneOf spec, @Nullable FieldValue start, String path) {
        Select<FieldSpec.Option> select =
                form.field(path, Fields.choice(spec.label(), spec.options(), FieldSpec.Option::label));
        spec.options().stream()
                .filter(option -> FieldValue.of(option.code()).equals(start))
                .forEach(select::setValue);
        return new FieldInput(
                select, select::isEmpty, () -> FieldValue.of(select.getValue().code()));
    }

    /** A setting that is only a switch has no default, so that nobody sends "off" by overlooking it. */
    private FieldInput onOrOff(@Nullable FieldValue start, String path) {
        RadioButtonGroup<Boolean> group = form.field(path, new RadioButtonGroup<>());
        group.setItems(true, false);
        group.setItemLabelGenerator(on -> on ? "On" : "Off");
        group.setValue(start instanceof FieldValue.Flag flag ? flag.on() : null);
        return new FieldInput(
                group,
                group::isEmpty,
                () -> FieldValue.of(
                        group.getOptionalValue().orElseThrow(() -> Problem.invalid(path, "Choose on or off."))));
    }

    private FieldInput moment(FieldSpec spec, String path) {
        MomentField field = new MomentField(spec.label(), times, form, path);
        return new FieldInput(
                field.picker(),
                field.picker()::isEmpty,
                () -> FieldValue.of(field.read().toString()));
    }

    private FieldInput text(FieldSpec.Typed spec, String path) {
        TextFieldBase<?, String> field =
                spec.secret() ? Fields.secret(spec.label(), spec.hint()) : Fields.text(spec.label(), "", spec.hint());
        form.field(path, field);
        return new FieldInput(
                field,
                () -> field.getValue().isBlank(),
                () -> FieldValue.of(field.getValue().strip()));
    }

    private static Duration duration(BigDecimal seconds) {
        return Duration.ofSeconds(seconds.longValue());
    }
}
