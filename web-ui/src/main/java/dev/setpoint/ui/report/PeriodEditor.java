package dev.setpoint.ui.report;

import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Div;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.timing.Stretch;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.Form;
import dev.setpoint.ui.kit.LiveRegion;
import dev.setpoint.ui.kit.Segments;
import dev.setpoint.ui.wording.Times;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;

/** Takes whole days in the tenant's zone. */
final class PeriodEditor extends Div {
    private record Preset(String name, LocalDate first, LocalDate last) {}

    private final ZoneId zone;
    private final List<Preset> presets;
    private final DatePicker first;
    private final DatePicker last;
    private final LiveRegion shortcuts = new LiveRegion();

    PeriodEditor(Times times, Form form) {
        zone = times.zone();
        LocalDate today = LocalDate.ofInstant(times.now(), zone);
        LocalDate month = today.withDayOfMonth(1);
        Preset usual = new Preset("7 days", today.minusDays(6), today);
        presets = List.of(
                new Preset("Today", today, today),
                new Preset("Yesterday", today.minusDays(1), today.minusDays(1)),
                usual,
                new Preset("30 days", today.minusDays(29), today),
                new Preset("Last month", month.minusMonths(1), month.minusDays(1)));
        first = form.field("from", Fields.day("First day"));
        last = form.field("to", Fields.day("Last day"));
        choose(usual);
        Stream.of(first, last).forEach(field -> field.addValueChangeListener(change -> showShortcuts()));
        showShortcuts();
        addClassName("period-editor");
        add(first, last, shortcuts);
    }

    Stretch read() {
        LocalDate start = read("from", first);
        LocalDate end = read("to", last);
        if (end.isBefore(start)) {
            throw Problem.invalid("to", "The last day must not be before the first.");
        }
        return new Stretch(
                start.atStartOfDay(zone).toInstant(),
                end.plusDays(1).atStartOfDay(zone).toInstant());
    }

    private static LocalDate read(String path, DatePicker field) {
        return field.getOptionalValue().orElseThrow(() -> Problem.invalid(path, "Give a date like 2026-03-31."));
    }

    private void choose(Preset preset) {
        first.setValue(preset.first());
        last.setValue(preset.last());
    }

    private void showShortcuts() {
        Preset current = presets.stream()
                .filter(preset ->
                        preset.first().equals(first.getValue()) && preset.last().equals(last.getValue()))
                .findFirst()
                .orElseGet(() -> new Preset("", LocalDate.MIN, LocalDate.MIN));
        shortcuts.show(Segments.of(presets, current, Preset::name, this::choose));
    }
}
