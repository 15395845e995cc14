package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.driver.Console;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.setting.FieldSpec;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** The AT console on the device's serial port. */
record AtConsole(Family family) implements Console {
    @Override
    public List<FieldSpec> extras() {
        return AtScript.EXTRAS;
    }

    @Override
    public Script script(Map<SettingKey, SettingValue> settings, SettingValue extras, Firmware firmware) {
        return new AtScript(family, firmware).write(settings, extras);
    }

    @Override
    public Transcript read(String text, Instant at) {
        return new AtTranscript(family, new DeviceClock(at)).read(text);
    }
}
