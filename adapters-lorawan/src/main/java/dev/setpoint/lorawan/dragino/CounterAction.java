package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.action.ActionSpec;
import dev.setpoint.domain.driver.Encoding;
import dev.setpoint.domain.driver.Occasion;
import dev.setpoint.domain.firmware.Versions;
import dev.setpoint.domain.setting.SettingValue;
import java.util.List;
import java.util.Optional;

/** Overwrites the count of a counting mode, with a number of so many bytes. */
record CounterAction(String code, int bytes, ExtMode mode, Versions firmware) implements ActionCodec {
    private static final String COUNT = "count";

    @Override
    public ActionSpec spec() {
        return new ActionSpec(
                "setCounter",
                "Set the counter",
                "Overwrites the count. Pulses that come while the command waits are lost.",
                List.of(Fields.whole(COUNT, "Count", "", 0, (1L << (Byte.SIZE * bytes)) - 1)),
                firmware,
                ActionSpec.Risk.HAZARDOUS,
                ActionSpec.Sign.NONE);
    }

    @Override
    public Encoding encode(SettingValue parameters, Occasion occasion) {
        SettingValue sensor = occasion.held().get(ExternalSensorCodec.KEY);
        if (sensor != null && !ExtMode.of(sensor).equals(Optional.of(mode))) {
            return new Encoding.Unsupported(
                    "The device is not counting. Set its external sensor to " + mode.code + " first.");
        }
        return Encoding.on(
                occasion.firmware(),
                firmware,
                "Setting the counter",
                () -> new Downlink(code)
                        .number(parameters.number(COUNT).orElseThrow().longValueExact(), bytes)
                        .payload());
    }

    @Override
    public String describe(SettingValue parameters) {
        return "Set the counter to " + Fields.number(parameters, COUNT).orElseThrow();
    }
}
