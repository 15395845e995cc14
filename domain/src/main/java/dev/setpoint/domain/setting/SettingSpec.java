package dev.setpoint.domain.setting;

import static java.util.stream.Collectors.joining;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A setting that a model has.
 *
 * @param risk what a careless value costs, in a sentence
 * @param group what it is shown under, such as "Slot 3"; empty if it stands alone
 */
public record SettingSpec(SettingKey key, String label, String risk, List<SettingForm> forms, String group) {
    private static final String LOW = "low";
    private static final String HIGH = "high";

    public SettingSpec {
        forms = List.copyOf(forms);
    }

    public SettingSpec(SettingKey key, String label, String risk, List<SettingForm> forms) {
        this(key, label, risk, forms, "");
    }

    public Optional<SettingForm> formOf(SettingValue value) {
        return forms.stream()
                .filter(form -> form.mode() == null || value.mode().equals(Optional.of(form.mode())))
                .findFirst();
    }

    /**
     * Returns the value with the fields that were left out filled in. Nothing is rounded.
     *
     * @throws Problem if no firmware version could hold it
     */
    public SettingValue validate(SettingValue value) {
        SettingForm form = formOf(value)
                .orElseThrow(() -> Problem.invalid(
                        key.path(SettingValue.MODE),
                        "Use one of: " + forms.stream().map(SettingForm::mode).collect(joining(", ")) + "."));
        List<String> known = new ArrayList<>(FieldList.names(form.fields()));
        if (form.mode() != null) {
            known.add(0, SettingValue.MODE);
        }
        FieldList.refuseOthers(known, value, key.path());
        SettingValue complete = FieldList.complete(form.fields(), value, key.path());
        refuseEmptyRange(complete);
        return complete;
    }

    /** Tells whether a value is one that could be asked for as it is, with every field present. */
    public boolean isComplete(SettingValue value) {
        try {
            return validate(value).equals(value);
        } catch (Problem invalid) {
            return false;
        }
    }

    /** Names one of its forms, such as "Alarm: Off". */
    public String nameOf(SettingForm form) {
        return form.mode() == null ? label : label + ": " + form.label();
    }

    private void refuseEmptyRange(SettingValue value) {
        Optional<BigDecimal> low = value.number(LOW);
        Optional<BigDecimal> high = value.number(HIGH);
        if (low.isPresent() && high.isPresent() && low.get().compareTo(high.get()) >= 0) {
            throw Problem.invalid(
                    key.path(LOW), "The low limit must be below the high limit, " + Words.number(high.get()) + ".");
        }
    }
}
