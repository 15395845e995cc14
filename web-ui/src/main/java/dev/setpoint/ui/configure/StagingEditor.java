package dev.setpoint.ui.configure;

import static dev.setpoint.ui.kit.Parts.box;
import static java.util.stream.Collectors.joining;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.TextField;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.rollout.Staging;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.Form;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** The sizes of a rollout's waves, and the rules by which it goes on or halts. It starts with the usual ones. */
final class StagingEditor extends Div {
    private static final List<Duration> SOAKS =
            Stream.of(0, 1, 2, 4, 8, 12, 24, 72, 168).map(Duration::ofHours).toList();

    private final TextField sizes;
    private final IntegerField successes;
    private final Select<Duration> soak;
    private final Checkbox byHand = new Checkbox("I release each further wave myself");
    private final IntegerField failures;
    private final IntegerField sample;

    StagingEditor(Form form) {
        Staging usual = Staging.USUAL;
        sizes = form.field(
                "waves",
                Fields.text(
                        "Wave sizes",
                        usual.waves().stream().map(Staging.Size::toString).collect(joining(", ")),
                        "Devices or shares; the rest come last"));
        successes = form.field(
                "successPercent", Fields.whole("A wave passes at", usual.successPercent(), "% succeeded", ""));
        soak = form.field(
                "soakSeconds",
                Fields.choice("Then watch it for", SOAKS, time -> time.isZero() ? "No time" : Words.duration(time)));
        soak.setValue(usual.soak());
        soak.setHelperText("This soak time lets late faults show");
        failures = form.field(
                "failurePercent",
                Fields.whole("Halt at", usual.failurePercent(), "% failed", "Falling silent counts as failing"));
        sample = form.field(
                "minSample",
                Fields.whole(
                        "But not before", usual.minSample(), "results", "So that one early failure is no verdict"));
        add(box("field-grid", sizes, successes, soak, failures, sample), byHand);
    }

    Staging read() {
        return new Staging(
                Stream.of(sizes.getValue().split(",", -1))
                        .filter(size -> !size.isBlank())
                        .map(Staging.Size::parse)
                        .toList(),
                Fields.read("successPercent", successes),
                soak.getValue(),
                byHand.getValue(),
                Fields.read("failurePercent", failures),
                Fields.read("minSample", sample));
    }

    void onChange(Runnable listener) {
        Stream.<HasValue<?, ?>>of(sizes, successes, soak, byHand, failures, sample)
                .forEach(field -> field.addValueChangeListener(change -> listener.run()));
    }
}
