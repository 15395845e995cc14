package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.action.ActionSpec;
import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.Encoding;
import dev.setpoint.domain.driver.Occasion;
import dev.setpoint.domain.setting.SettingValue;

/** One action: its description, and its translation to a downlink. */
interface ActionCodec {
    ActionSpec spec();

    /** Chooses the bytes for parameters that the spec has validated. */
    Encoding encode(SettingValue parameters, Occasion occasion);

    /** Refuses parameters that are valid one by one, and not together. */
    default void check(SettingValue parameters) {}

    default boolean isAnswer(SettingValue parameters, Decoded uplink) {
        return false;
    }

    default String describe(SettingValue parameters) {
        return spec().label();
    }
}
