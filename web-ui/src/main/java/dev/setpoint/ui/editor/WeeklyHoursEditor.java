package dev.setpoint.ui.editor;

import static dev.setpoint.ui.kit.Parts.box;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.timepicker.TimePicker;
import dev.setpoint.domain.timing.WeeklyHours;
import dev.setpoint.domain.timing.WeeklySpan;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.Form;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Takes hours that come every week, as rows of days with a start and an end. It may be left with none. */
public final class WeeklyHoursEditor extends Div {
    private final Form form;
    private final String path;
    private final List<Row> rows = new ArrayList<>();
    private final Div list = box("spans");
    private final Button more;
    private Runnable changed = () -> {};
    private int rowsMade;

    /** @param suggestion what a row starts with when it is added */
    public WeeklyHoursEditor(Form form, String path, List<WeeklySpan> start, WeeklySpan suggestion, String addLabel) {
        this.form = form;
        this.path = path;
        more = Buttons.plain(addLabel, () -> {
            addRow(suggestion);
            changed.run();
        });
        start.forEach(this::addRow);
        addClassName("weekly-hours");
        add(list, more);
    }

    public void onChange(Runnable listener) {
        changed = listener;
    }

    public List<WeeklySpan> read() {
        return rows.stream().map(Row::read).toList();
    }

    private void addRow(WeeklySpan start) {
        Row row = new Row(path + "." + rowsMade++, start);
        rows.add(row);
        list.add(row);
        more.setEnabled(rows.size() < WeeklyHours.MAX_SPANS);
    }

    private void removeRow(Row row) {
        rows.remove(row);
        list.remove(row);
        more.setEnabled(true);
        changed.run();
    }

    private final class Row extends Div {
        private final String rowPath;
        private final CheckboxGroup<DayOfWeek> days;
        private final TimePicker from;
        private final TimePicker to;

        Row(String rowPath, WeeklySpan start) {
            this.rowPath = rowPath;
            days = form.field(rowPath + ".days", WeekFields.days("On", start.days()));
            from = form.field(rowPath + ".from", WeekFields.time("From", start.from()));
            to = form.field(rowPath + ".to", WeekFields.time("To", start.to()));
            Stream.<HasValue<?, ?>>of(days, from, to)
                    .forEach(field -> field.addValueChangeListener(change -> {
                        markOvernight();
                        changed.run();
                    }));
            markOvernight();
            addClassName("week-row");
            add(days, from, to, Buttons.quiet("Remove", () -> removeRow(this)));
        }

        WeeklySpan read() {
            return new WeeklySpan(
                    WeekFields.read(rowPath + ".days", days),
                    WeekFields.read(rowPath + ".from", from),
                    WeekFields.read(rowPath + ".to", to));
        }

        private void markOvernight() {
            boolean overnight =
                    !from.isEmpty() && !to.isEmpty() && !to.getValue().isAfter(from.getValue());
            to.setHelperText(overnight ? "the next day" : "");
        }
    }
}
