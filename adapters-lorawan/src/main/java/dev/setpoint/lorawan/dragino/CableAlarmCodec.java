package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.driver.Effect;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.firmware.Versions;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.SettingForm;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import java.util.Optional;
import java.util.stream.Stream;

/** The LHT65's alarm. Its manual gives console commands for it, and no downlink. */
final class CableAlarmCodec implements AlarmSetting {
    private static final SettingSpec SPEC = new SettingSpec(
            AlarmCodec.KEY,
            "Alarm",
            "On this model only a cable can set it: see the bench console.",
            Stream.of(AlarmMode.OFF, AlarmMode.BUILT_IN)
                    .map(AlarmForms::of)
                    .map(form -> new SettingForm(
                            form.mode(),
                            form.label(),
                            form.fields(),
                            Versions.since(Releases.LHT65_1_5),
                            Evidence.NONE))
                    .toList());

    @Override
    public SettingSpec spec() {
        return SPEC;
    }

    @Override
    public Optional<Downlink> write(SettingValue value, Firmware firmware) {
        return Optional.empty();
    }

    /** Later firmware may well obey the LHT65N's commands. */
    @Override
    public Optional<Effect> interpret(Octets command) {
        return new AlarmCodec().interpret(command).map(effect -> unknownEffect());
    }
}
