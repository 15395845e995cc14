package dev.setpoint.domain.setting;

import dev.setpoint.domain.firmware.Version;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One shape that a setting's value can take.
 *
 * @param mode the value of the {@code mode} field, or null for a setting that has only this form
 * @param since the first firmware version that has it
 * @param bestEvidence the most that can ever be known about the whole value
 */
public record SettingForm(
        @Nullable String mode, String label, List<FieldSpec> fields, Version since, Evidence bestEvidence) {
    public SettingForm {
        fields = List.copyOf(fields);
    }
}
