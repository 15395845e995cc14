package dev.setpoint.ui.configure;

import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.datetimepicker.DateTimePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.ui.kit.Form;
import dev.setpoint.ui.wording.Times;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Optional;

/** Now, or a later time in the tenant's zone. */
final class StartTime extends Div {
    private static final String PATH = "startAt";

    private final Times times;
    private final RadioButtonGroup<Boolean> later = new RadioButtonGroup<>("Start");
    private final DateTimePicker picker;

    StartTime(Times times, Form form) {
        this.times = times;
        later.setItems(false, true);
        later.setItemLabelGenerator(isLater -> isLater ? "Later" : "Now");
        later.setValue(false);

        picker = form.field(
                PATH, new DateTimePicker("Date and time in " + times.zone().getId()));
        picker.setLocale(Locale.UK);
        picker.setDatePickerI18n(
                new DatePicker.DatePickerI18n().setDateFormat("yyyy-MM-dd").setFirstDayOfWeek(1));
        picker.setStep(Duration.ofMinutes(30));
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
        LocalDateTime local = picker.getOptionalValue().orElseThrow(() -> refusal("Give a date and a time."));
        if (times.zone().getRules().getValidOffsets(local).isEmpty()) {
            throw refusal("The clocks skip this time when summer time starts. Choose another.");
        }
        Instant start = local.atZone(times.zone()).toInstant();
        if (!start.isAfter(times.now())) {
            throw refusal("That time has passed: it is " + times.at(times.now()) + ".");
        }
        return Optional.of(start);
    }

    private static Problem refusal(String why) {
        return Problem.invalid(PATH, why);
    }
}
