package dev.setpoint.domain.action;

import dev.setpoint.domain.firmware.Versions;
import dev.setpoint.domain.setting.FieldList;
import dev.setpoint.domain.setting.FieldSpec;
import dev.setpoint.domain.setting.SettingValue;
import java.util.List;

/**
 * An action that a model has.
 *
 * @param advice what it does and what to beware of, in a sentence or two
 */
public record ActionSpec(
        String name, String label, String advice, List<FieldSpec> fields, Versions firmware, Risk risk, Sign sign) {
    public static final String PARAMETERS = "parameters";

    public ActionSpec {
        fields = List.copyOf(fields);
    }

    /** What can go wrong. */
    public enum Risk {
        /** Doing it twice does no harm, so it is sent again until it arrives. */
        NONE,
        /** It is transmitted once. */
        NOT_REPEATABLE,
        /** It is transmitted once, and loses data or can strand the device: it takes an admin and a typed confirmation. */
        HAZARDOUS
    }

    /** How a device shows that it has done it. */
    public enum Sign {
        NONE,
        ANSWER,
        RESTART
    }

    /** Returns the action with the parameters that were left out filled in. */
    public Action validate(SettingValue parameters) {
        FieldList.refuseOthers(FieldList.names(fields), parameters, PARAMETERS);
        return new Action(name, FieldList.complete(fields, parameters, PARAMETERS));
    }
}
