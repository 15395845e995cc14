package dev.setpoint.ui.configure;

import com.vaadin.flow.component.datetimepicker.DateTimePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.Form;
import dev.setpoint.ui.wording.Times;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;

/** Now, or a later time in the tenant's zone. */
final class StartTime extends Div {
    private static final String PATH = "startAt";

    private final Times times;
    private final RadioButtonGroup<Boolean> later = Fields.either("Start", "Now", "Later");
    private final MomentField moment;

    StartTime(Times times, Form form) {
        this.times = times;

        moment = new MomentField("Date and time", times, form, PATH);
        DateTimePicker picker = moment.picker();
        picker.setValue(
                LocalDate.ofInstant(times.now(), times.zone()).plusDays(1).atTime(6, 0));
        picker.setVisible(false);
        later.addValueChangeListener(change -> picker.setVisible(change.getValue()));
        addClassName("start-time");
        add(later, picker);
    }

    /** Returns the later time, if one was chosen. */
    Optional<Instant> read() {
        if (!later.getValue()) {
            return Optional.empty();
        }
        Instant start = moment.read();
        if (!start.isAfter(times.now())) {
            throw Problem.invalid(PATH, "That time has passed: it is " + times.at(times.now()) + ".");
        }
        return Optional.of(start);
    }

    void onChange(Runnable listener) {
        later.addValueChangeListener(change -> listener.run());
        moment.picker().addValueChangeListener(change -> listener.run());
    }
}
