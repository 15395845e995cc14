package dev.setpoint.domain.setting;

import dev.setpoint.domain.firmware.Versions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One shape that a setting's value can take.
 *
 * @param mode the value of the {@code mode} field, or null for a setting that has only this form
 * @param bestEvidence the most that the device's frames can ever show of the whole value
 * @param hazardous whether it can strand a device, and so takes an admin and a typed confirmation
 */
public record SettingForm(
        @Nullable String mode,
        String label,
        List<FieldSpec> fields,
        Versions firmware,
        Evidence bestEvidence,
        boolean hazardous) {
    public SettingForm {
        fields = List.copyOf(fields);
    }

    public SettingForm(
            @Nullable String mode, String label, List<FieldSpec> fields, Versions firmware, Evidence bestEvidence) {
        this(mode, label, fields, firmware, bestEvidence, false);
    }
}
