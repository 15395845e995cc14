package dev.setpoint.ui.editor;

import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.timepicker.TimePicker;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.timing.Weekdays;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Days of the week, and times of day. */
public final class WeekFields {
    private WeekFields() {}

    public static CheckboxGroup<DayOfWeek> days(String label, Set<DayOfWeek> start) {
        CheckboxGroup<DayOfWeek> field = new CheckboxGroup<>(label, List.of(DayOfWeek.values()));
        field.setItemLabelGenerator(Weekdays::shortName);
        field.setValue(start);
        field.addClassName("weekdays");
        return field;
    }

    public static TimePicker time(String label, LocalTime start) {
        TimePicker field = new TimePicker(label, start);
        field.setLocale(Locale.UK);
        field.setStep(Duration.ofMinutes(30));
        return field;
    }

    public static Set<DayOfWeek> read(String path, CheckboxGroup<DayOfWeek> days) {
        return days.getOptionalValue().orElseThrow(() -> Problem.invalid(path, "Choose at least one day."));
    }

    public static LocalTime read(String path, TimePicker time) {
        return time.getOptionalValue().orElseThrow(() -> Problem.invalid(path, "Give a time like 22:00."));
    }
}
