package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.driver.Effect;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import java.util.Optional;

/** One setting: its description, and its translation to and from downlinks. */
interface SettingCodec {
    SettingSpec spec();

    /** Writes a valid value for firmware that is known to have the value's form. */
    Downlink encode(SettingValue value, Firmware firmware);

    /** Returns what a command does to this setting; nothing if it is another setting's, or would be dropped. */
    Optional<Effect> interpret(Octets command);

    String describe(SettingValue value);

    default Optional<Downlink> readBack(SettingValue expected, Firmware firmware) {
        return Optional.empty();
    }

    default Effect effect(SettingValue value) {
        return new Effect(spec().key(), value);
    }

    default Effect unknownEffect() {
        return new Effect(spec().key(), null);
    }

    /** Claims a value only if it could have been asked for: what firmware makes of any other is not known. */
    default Effect effectIfValid(SettingValue value) {
        return spec().isComplete(value) ? effect(value) : unknownEffect();
    }
}
