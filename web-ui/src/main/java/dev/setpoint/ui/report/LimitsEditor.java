package dev.setpoint.ui.report;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.muted;
import static dev.setpoint.ui.kit.Parts.note;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.driver.Limits;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.measurement.TemperatureUnit;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.report.Scope;
import dev.setpoint.ui.configure.TypedNumber;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.Fields;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes limits that a report judges by in place of the policies', in the tenant's unit. */
final class LimitsEditor extends Div {
    private record Quantity(Metric metric, int channel) {
        Limits within(@Nullable BigDecimal low, @Nullable BigDecimal high) {
            return new Limits(metric, channel, low, high, BigDecimal.ZERO, null);
        }
    }

    private record Row(Select<Quantity> quantity, TextField low, TextField high) {}

    private static final List<Quantity> USUAL = List.of(
            new Quantity(Metric.PROBE_TEMPERATURE, Reading.OWN_CHANNEL),
                    new Quantity(Metric.TEMPERATURE, Reading.OWN_CHANNEL),
            new Quantity(Metric.HUMIDITY, Reading.OWN_CHANNEL),
                    new Quantity(Metric.PROBE_HUMIDITY, Reading.OWN_CHANNEL),
            new Quantity(Metric.TEMPERATURE, Limits.EVERY_SLOT), new Quantity(Metric.HUMIDITY, Limits.EVERY_SLOT));

    private final TemperatureUnit unit;
    private final List<Row> rows = new ArrayList<>();
    private final Div list = new Div();
    private final Button more =
            Buttons.plain("Add limits", () -> addRow(USUAL.get(0).within(null, null)));

    LimitsEditor(TemperatureUnit unit, List<Limits> start) {
        this.unit = unit;
        addClassName("limits-editor");
        add(
                note("Each device is judged by the alarm policies that apply to it, unless you give limits here."),
                list,
                more);
        start.forEach(this::addRow);
    }

    List<Limits> read() {
        return rows.stream()
                .map(row -> {
                    Quantity quantity = row.quantity().getValue();
                    return quantity.within(stored(quantity.metric(), row.low()), stored(quantity.metric(), row.high()));
                })
                .toList();
    }

    private void addRow(Limits start) {
        Quantity first = new Quantity(start.metric(), start.channel());
        Select<Quantity> quantity = Fields.choice(
                "Quantity",
                Stream.concat(USUAL.stream(), Stream.of(first)).distinct().toList(),
                option -> option.within(null, null).quantityInWords());
        Row row = new Row(
                quantity, field("Low", start.metric(), start.low()), field("High", start.metric(), start.high()));
        quantity.setValue(first);
        quantity.addValueChangeListener(change -> Stream.of(row.low(), row.high())
                .forEach(field -> field.setSuffixComponent(
                        muted(unit.symbolOf(change.getValue().metric())))));
        Div drawn = box("field-row", quantity, row.low(), row.high());
        drawn.add(Buttons.quiet("Remove", () -> {
            rows.remove(row);
            list.remove(drawn);
            more.setEnabled(true);
        }));
        rows.add(row);
        list.add(drawn);
        more.setEnabled(rows.size() < Scope.MAX_LIMITS);
    }

    private TextField field(String label, Metric metric, @Nullable BigDecimal stored) {
        TextField field = Fields.text(label, stored == null ? "" : Words.number(unit.shown(metric, stored)), "");
        field.setSuffixComponent(muted(unit.symbolOf(metric)));
        return field;
    }

    private @Nullable BigDecimal stored(Metric metric, TextField field) {
        return Fields.given(field.getValue())
                .map(typed -> unit.stored(metric, TypedNumber.parse("limits", typed)))
                .orElse(null);
    }
}
