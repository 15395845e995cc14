package dev.setpoint.ui.configure;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.note;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.select.Select;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.setting.FieldSpec;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingForm;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.wording.Labels;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The form for one setting. It knows no model: all it shows comes from the driver's {@link SettingSpec}. */
final class SettingEditor extends Div {
    private final SettingSpec spec;
    private final FieldInputs fieldInputs;
    private final @Nullable SettingValue start;
    private final Checkbox change;
    private final Select<SettingForm> mode;
    private final Div fields = box("field-row");
    private final Paragraph caveats = note("");
    private final Map<String, FieldInput> inputs = new LinkedHashMap<>();

    SettingEditor(SettingSpec spec, @Nullable SettingValue start, FieldInputs fieldInputs) {
        this.spec = spec;
        this.start = start;
        this.fieldInputs = fieldInputs;
        change = new Checkbox(spec.label());
        mode = fieldInputs
                .form()
                .field(spec.key().path(SettingValue.MODE), Fields.choice("Mode", spec.forms(), SettingForm::label));
        if (spec.forms().size() == 1) {
            mode.setVisible(false);
        } else {
            // The first mode of an alarm is "off", which nobody should send by overlooking a field.
            mode.setPlaceholder("Choose one");
            mode.setValue(start == null ? null : spec.formOf(start).orElse(null));
        }
        mode.getOptionalValue().ifPresent(this::showFields);
        mode.addValueChangeListener(chosen -> showFields(chosen.getValue()));

        Div body = box("setting-body", mode, fields, caveats);
        body.setVisible(false);
        change.addValueChangeListener(ticked -> {
            body.setVisible(ticked.getValue());
            setClassName("open", ticked.getValue());
        });
        addClassName("setting-editor");
        getElement().setAttribute("role", "group").setAttribute("aria-label", spec.label());
        add(change, body);
    }

    void tick() {
        change.setValue(true);
    }

    SettingKey key() {
        return spec.key();
    }

    /** Returns the value that was entered, if this setting is to change. */
    Optional<SettingValue> read() {
        if (!change.getValue()) {
            return Optional.empty();
        }
        SettingForm chosen = mode.getOptionalValue()
                .orElseThrow(() -> Problem.invalid(spec.key().path(SettingValue.MODE), "Choose a mode."));
        SettingValue value = FieldInput.readAll(inputs);
        return Optional.of(chosen.mode() == null ? value : value.with(SettingValue.MODE, FieldValue.of(chosen.mode())));
    }

    Optional<SettingValue> readIfComplete() {
        try {
            return read();
        } catch (Problem incomplete) {
            return Optional.empty();
        }
    }

    private void showFields(SettingForm chosen) {
        Map<String, FieldValue> known =
                start != null && spec.formOf(start).equals(Optional.of(chosen)) ? start.fields() : Map.of();
        inputs.clear();
        fields.removeAll();
        for (FieldSpec field : chosen.fields()) {
            FieldValue value = known.getOrDefault(field.name(), field.fallback());
            FieldInput input = fieldInputs.of(field, value, spec.key().path(field.name()));
            inputs.put(field.name(), input);
            fields.add(input.component());
        }
        caveats.setText(caveats(chosen));
    }

    private String caveats(SettingForm chosen) {

        String proof = chosen.bestEvidence().isProof()
                ? ""
                : " No uplink shows all of this value, so only the bench console can confirm it.";
        return spec.risk()
                + Labels.needs(chosen.firmware())
                + proof
                + (chosen.hazardous() ? " It takes an admin." : "");
    }
}
