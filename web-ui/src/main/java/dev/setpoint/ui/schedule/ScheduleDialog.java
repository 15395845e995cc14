package dev.setpoint.ui.schedule;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.fold;
import static dev.setpoint.ui.kit.Parts.section;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.timepicker.TimePicker;
import dev.setpoint.domain.device.Selector;
import dev.setpoint.domain.schedule.Routine;
import dev.setpoint.domain.timing.Recurrence;
import dev.setpoint.ui.configure.ChangeEditor;
import dev.setpoint.ui.configure.Confirmation;
import dev.setpoint.ui.configure.Deadline;
import dev.setpoint.ui.configure.MaintenanceWindows;
import dev.setpoint.ui.configure.SelectorSettings;
import dev.setpoint.ui.editor.SelectorEditor;
import dev.setpoint.ui.editor.WeekFields;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.Form;
import dev.setpoint.ui.kit.FormDialog;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.time.Period;
import java.util.Set;

/** Creates a schedule. */
final class ScheduleDialog {
    private final Visit visit;
    private final FormDialog dialog = FormDialog.wide("Create a schedule");
    private final TextField name = dialog.field("name", Fields.text("Name", "", ""));
    private final CheckboxGroup<DayOfWeek> days =
            dialog.register("days", WeekFields.days("Every", Set.of(DayOfWeek.SUNDAY)));
    private final TimePicker at = dialog.register("at", WeekFields.time("At", LocalTime.of(3, 0)));
    private final Checkbox temporary = new Checkbox("Go back to the former settings after a time");
    private final IntegerField hours = dialog.register("lastsSeconds", Fields.whole("Go back after", 12, "hours", ""));
    private final Confirmation confirmation = new Confirmation(dialog.form());
    private final SelectorEditor selector;
    private final ChangeEditor change;
    private final MaintenanceWindows windows;
    private final Deadline end;

    ScheduleDialog(Visit visit) {
        this.visit = visit;
        Form form = dialog.form();
        name.setPlaceholder("Optional");
        selector = SelectorEditor.inTenant(visit, form, Selector.ALL);
        change = new ChangeEditor(visit, form, selector, SelectorSettings.driversIn(visit));
        windows = new MaintenanceWindows(form, visit.tenant().timeZone());
        end = new Deadline("Stop running at a certain time", Period.ofMonths(3), visit.times(), form, "endsAt");
        hours.setVisible(false);
        temporary.addValueChangeListener(ticked -> hours.setVisible(ticked.getValue()));
        // An action cannot be undone.
        change.onKindChange(acts -> {
            temporary.clear();
            temporary.setVisible(!acts);
        });
        dialog.add(
                section(
                        "When, in " + visit.tenant().timeZone().getId(),
                        box("week-row", days, at),
                        box("deadline", temporary, hours),
                        fold("Maintenance windows and end", windows, end)),
                section("Which devices", selector),
                section("What to do", change),
                confirmation);
    }

    void open(Runnable created) {
        dialog.open("Create schedule", () -> {
            Routine routine = read();
            confirmation.askFor(
                    routine.change().confirmation(visit.useCases().drivers()).orElse(null));
            visit.useCases().schedules().create(visit.actor(), visit.tenantId(), routine, confirmation.read());
            created.run();
        });
    }

    private Routine read() {
        return new Routine(
                name.getValue(),
                selector.read(),
                change.read(),
                new Recurrence(WeekFields.read("days", days), WeekFields.read("at", at)),
                temporary.getValue() ? Duration.ofHours(Fields.read("lastsSeconds", hours)) : null,
                windows.read(),
                end.read());
    }
}
