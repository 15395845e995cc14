package dev.setpoint.ui.editor;

import com.vaadin.flow.component.textfield.IntegerField;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.Form;
import java.time.Duration;

/** A length of time that is entered in minutes, and may be left empty for none. */
public record Minutes(IntegerField field, Duration start) {
    public static Minutes of(Form form, String path, String label, Duration start, String ifEmpty) {
        IntegerField field = form.field(path, Fields.whole(label, Math.toIntExact(start.toMinutes()), "min", ""));
        field.setPlaceholder(ifEmpty);
        if (start.isZero()) {
            field.clear();
        }
        return new Minutes(field, start);
    }

    /** The API takes seconds, which must survive an edit of something else. */
    public Duration read() {
        int entered = field.getOptionalValue().orElse(0);
        return entered == start.toMinutes() && (start.isZero() || !field.isEmpty())
                ? start
                : Duration.ofMinutes(entered);
    }
}
