package dev.setpoint.domain.driver;

import dev.setpoint.domain.action.Action;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.setting.FieldSpec;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingKey;
import java.time.Duration;
import java.util.Set;

/**
 * What is particular to a model that connects to Setpoint itself, and takes commands for as long as it stays.
 *
 * @param password the form of the password that each of its commands carries
 * @param readBackPeriod how often all of its settings are read, since a change by another route is never reported
 * @param readFirst the settings that are read before they are written, since one question shows which of many differ
 */
public record DialIn(
        FieldSpec.Typed password, Secret factoryPassword, Duration readBackPeriod, Set<SettingKey> readFirst) {
    /** Gives the device the password that it is to have. It is no action of the catalogue, since it needs a secret. */
    public static final Action CHANGE_PASSWORD = Action.named("changePassword");

    /** The refusal does not repeat the text. */
    public Secret checked(Secret given) {
        password.objection(FieldValue.of(given.value())).ifPresent(objection -> {
            throw Problem.invalid("password", objection);
        });
        return given;
    }
}
