package dev.setpoint.domain.tenant;

import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.measurement.TemperatureUnit;

/**
 * How a tenant chooses to work.
 *
 * @param approval whether a second person must approve each rollout and schedule
 * @param gapRepair whether devices are asked for the readings that did not arrive
 */
public record Preferences(boolean approval, TemperatureUnit unit, boolean gapRepair) {
    public static final Preferences USUAL = new Preferences(false, TemperatureUnit.CELSIUS, true);

    public Preferences withApproval(boolean required) {
        return new Preferences(required, unit, gapRepair);
    }

    public Preferences withUnit(TemperatureUnit other) {
        return new Preferences(approval, other, gapRepair);
    }

    public Preferences withGapRepair(boolean on) {
        return new Preferences(approval, unit, on);
    }

    public String inWords() {
        return "approval " + (approval ? "required" : "not required") + ", " + Codes.of(unit) + ", gap repair "
                + (gapRepair ? "on" : "off");
    }
}
