package dev.setpoint.ui.configure;

import static dev.setpoint.ui.kit.Parts.note;

import com.vaadin.flow.component.html.Div;
import dev.setpoint.domain.timing.WeeklySpan;
import dev.setpoint.ui.editor.WeeklyHoursEditor;
import dev.setpoint.ui.kit.Form;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.EnumSet;
import java.util.List;

/** The hours in which commands may reach devices. */
public final class MaintenanceWindows extends Div {
    private static final WeeklySpan WEEKNIGHTS =
            new WeeklySpan(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY), LocalTime.of(22, 0), LocalTime.of(5, 0));

    private final WeeklyHoursEditor hours;

    public MaintenanceWindows(Form form, ZoneId zone) {
        hours = new WeeklyHoursEditor(form, "windows", List.of(), WEEKNIGHTS, "Add a window");
        add(note("With a maintenance window, devices get commands only in those hours (" + zone.getId() + ")."), hours);
    }

    public List<WeeklySpan> read() {
        return hours.read();
    }

    void onChange(Runnable listener) {
        hours.onChange(listener);
    }
}
