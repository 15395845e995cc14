package dev.setpoint.ui.configure;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.fold;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.TextField;
import dev.setpoint.domain.rollout.PlanForm;
import dev.setpoint.domain.rollout.RolloutRequest;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.Form;
import dev.setpoint.ui.wording.Times;
import java.time.Period;

/** When and how a change goes out. Two choices are in view, and the rest is folded away. */
public final class PlanEditor extends Div {
    /** Above this, a change goes in waves unless someone says otherwise. */
    private static final int MANY_DEVICES = 50;

    private final TextField name;
    private final RadioButtonGroup<Boolean> inWaves = Fields.either("Send", "All at once", "In waves");
    private final StartTime start;
    private final StagingEditor staging;
    private final MaintenanceWindows windows;
    private final Deadline expiry;
    private final TextField minFirmware;
    private boolean paceChosen;

    PlanEditor(Form form, Times times) {
        this(form, times, form.field("name", Fields.text("Name of the rollout", "", "")));
    }

    private PlanEditor(Form form, Times times, TextField name) {
        this.name = name;
        name.setPlaceholder("Optional");
        start = new StartTime(times, form);
        staging = new StagingEditor(form);
        windows = new MaintenanceWindows(form, times.zone());
        expiry = new Deadline(
                "Give up on devices that have not got it by a certain time",
                Period.ofWeeks(1),
                times,
                form,
                "expiresAt");
        minFirmware = form.field(
                "minFirmware",
                Fields.text("Wait for firmware", "", "Each device gets it once it runs this version or a later one"));
        minFirmware.setPlaceholder("Any");

        Details waveRules = fold("Wave sizes and rules", staging);
        waveRules.setVisible(false);
        inWaves.addValueChangeListener(change -> {
            waveRules.setVisible(change.getValue());
            paceChosen |= change.isFromClient();
        });
        addClassName("plan");
        add(
                box("launch", name, inWaves, start),
                waveRules,
                fold("Maintenance windows, expiry and firmware", windows, expiry, minFirmware));
    }

    /** For a rollout that is named after what it carries. */
    public static PlanEditor unnamed(Form form, Times times) {
        TextField hidden = new TextField();
        hidden.setVisible(false);
        return new PlanEditor(form, times, hidden);
    }

    /** A change that sends nothing has no use for waves. */
    void suggestFor(long devices, long downlinks) {
        inWaves.setVisible(devices > 1);
        if (!paceChosen || devices <= 1) {
            inWaves.setValue(devices > MANY_DEVICES && downlinks > 0);
        }
    }

    RolloutRequest applyTo(RolloutRequest request) {
        return request.named(name.getValue()).planned(read());
    }

    public PlanForm read() {
        return new PlanForm(
                start.read().orElse(null),
                inWaves.getValue() ? staging.read() : null,
                windows.read(),
                expiry.read(),
                Fields.version("minFirmware", minFirmware));
    }

    /** Tells of what the user changes that bears on the preview. */
    void onChange(Runnable listener) {
        inWaves.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                listener.run();
            }
        });
        minFirmware.addValueChangeListener(change -> listener.run());
        start.onChange(listener);
        staging.onChange(listener);
        windows.onChange(listener);
        expiry.onChange(listener);
    }
}
