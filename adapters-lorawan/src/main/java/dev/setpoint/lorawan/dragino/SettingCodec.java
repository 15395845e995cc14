package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.driver.Effect;
import dev.setpoint.domain.driver.Encoding;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.setting.SettingForm;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import java.util.List;
import java.util.Optional;

/** One setting: its description, and its translation to and from downlinks and the console. */
interface SettingCodec {
    SettingSpec spec();

    /** Writes a valid value for firmware that is known to have the value's form; empty if only a cable can set it. */
    Optional<Downlink> write(SettingValue value, Firmware firmware);

    /** Returns what a command does to this setting; nothing if it is another setting's, or would be dropped. */
    Optional<Effect> interpret(Octets command);

    String describe(SettingValue value);

    /** Writes a valid value as console commands; none if they cannot carry it. */
    List<String> typed(SettingValue value);

    /** Lists the console's names for its parts, the main one first. */
    List<String> consoleNames();

    /** Reads what the console printed, as far as it is there. */
    Optional<SettingValue> printed(Printout printout);

    default SettingKey key() {
        return spec().key();
    }

    default Encoding encode(SettingValue value, Firmware firmware) {
        SettingForm form = spec().formOf(value).orElseThrow();
        return write(value, firmware)
                .map(downlink -> Encoding.on(
                        firmware,
                        form.firmware(),
                        form.mode() == null ? spec().label() : spec().label() + " \"" + form.label() + "\"",
                        downlink::payload))
                .orElseGet(() -> new Encoding.Unsupported(
                        "This model has no known downlink for it. Set it by cable, with the bench console's script."));
    }

    default Optional<Downlink> readBack(SettingValue expected, Firmware firmware) {
        return Optional.empty();
    }

    default boolean willShow(SettingValue value, Firmware firmware) {
        return spec().formOf(value)
                .filter(form -> form.bestEvidence().isProof())
                .isPresent();
    }

    default Effect effect(SettingValue value) {
        return new Effect(key(), value);
    }

    default Effect unknownEffect() {
        return new Effect(key(), null);
    }

    /** Claims a value only if it could have been asked for: what firmware makes of any other is not known. */
    default Effect effectIfValid(SettingValue value) {
        return spec().isComplete(value) ? effect(value) : unknownEffect();
    }
}
