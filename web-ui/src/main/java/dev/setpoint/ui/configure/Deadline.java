package dev.setpoint.ui.configure;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.datetimepicker.DateTimePicker;
import com.vaadin.flow.component.html.Div;
import dev.setpoint.ui.kit.Form;
import dev.setpoint.ui.wording.Times;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Period;
import org.jspecify.annotations.Nullable;

/** A date and a time that is asked for only once its box is ticked. */
public final class Deadline extends Div {
    private final Checkbox wanted;
    private final MomentField moment;

    public Deadline(String question, Period suggestion, Times times, Form form, String path) {
        wanted = new Checkbox(question);
        moment = new MomentField("Date and time", times, form, path);
        DateTimePicker picker = moment.picker();
        picker.setValue(
                LocalDate.ofInstant(times.now(), times.zone()).plus(suggestion).atTime(6, 0));
        picker.setVisible(false);
        wanted.addValueChangeListener(change -> picker.setVisible(change.getValue()));
        addClassName("deadline");
        add(wanted, picker);
    }

    public @Nullable Instant read() {
        return wanted.getValue() ? moment.read() : null;
    }

    void onChange(Runnable listener) {
        wanted.addValueChangeListener(change -> listener.run());
        moment.picker().addValueChangeListener(change -> listener.run());
    }
}
