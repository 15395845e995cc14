package dev.setpoint.ui.configure;

import com.vaadin.flow.component.datetimepicker.DateTimePicker;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.Form;
import dev.setpoint.ui.wording.Times;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.Locale;

/** A date and a time in the tenant's zone. */
final class MomentField {
    private final Times times;
    private final String path;
    private final DateTimePicker picker;

    MomentField(String label, Times times, Form form, String path) {
        this.times = times;
        this.path = path;
        picker = form.field(
                path, new DateTimePicker(label + ", in " + times.zone().getId()));
        picker.setLocale(Locale.UK);
        picker.setDatePickerI18n(Fields.calendar());
        picker.setStep(Duration.ofMinutes(30));
    }

    DateTimePicker picker() {
        return picker;
    }

    Instant read() {
        LocalDateTime local =
                picker.getOptionalValue().orElseThrow(() -> Problem.invalid(path, "Give a date and a time."));
        if (times.zone().getRules().getValidOffsets(local).isEmpty()) {
            throw Problem.invalid(path, "The clocks skip this time when summer time starts. Choose another.");
        }
        return local.atZone(times.zone()).toInstant();
    }
}
