package dev.setpoint.domain.driver;

import dev.setpoint.domain.setting.SettingKey;

/**
 * Two values that cannot work together.
 *
 * @param dependent the setting that does not work
 * @param obstacle the setting that keeps it from working
 * @param reason sentences, with the remedy
 */
public record Conflict(SettingKey dependent, SettingKey obstacle, Kind kind, String reason) {
    /** Which of the two gives way. */
    public enum Kind {
        /** Whichever is yet to be sent is held back. */
        EXCLUSIVE,
        /** The obstacle is a fact about the device, such as the type of a sensor, so it is sent regardless. */
        YIELDING,
        /** Like {@link #YIELDING}, and no fault: the dependent has nothing to apply to, as with an empty slot. */
        VACANT
    }

    public Conflict(SettingKey dependent, SettingKey obstacle, String reason) {
        this(dependent, obstacle, Kind.EXCLUSIVE, reason);
    }
}
