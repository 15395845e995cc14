package dev.setpoint.ui.settings;

import static dev.setpoint.ui.kit.Parts.muted;
import static dev.setpoint.ui.kit.Parts.text;

import com.vaadin.flow.component.Component;
import dev.setpoint.ui.kit.Label;
import dev.setpoint.ui.kit.Tone;
import dev.setpoint.ui.wording.Times;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** How long a new token lasts. */
enum Expiry {
    MONTH("In 30 days", 30),
    QUARTER("In 90 days", 90),
    YEAR("In a year", 365),
    NEVER("Never", 0);

    private final String label;
    private final int days;

    Expiry(String label, int days) {
        this.label = label;
        this.days = days;
    }

    /** Shows when something ends, or that it has. */
    static Component of(@Nullable Instant end, Times times) {
        if (end == null) {
            return muted("Never");
        }
        return end.isAfter(times.now()) ? text(times.at(end)) : new Label("Expired " + times.at(end), Tone.BAD).badge();
    }

    String label() {
        return label;
    }

    @Nullable
    Instant after(Instant now) {
        return this == NEVER ? null : now.plus(Duration.ofDays(days));
    }
}
