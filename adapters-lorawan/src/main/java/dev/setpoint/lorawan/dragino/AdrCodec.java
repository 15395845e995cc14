package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.driver.Effect;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.firmware.Versions;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingForm;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import java.util.List;
import java.util.Optional;

/** Adaptive data rate. Switching it off takes a fixed data rate, and leaves the transmit power as it is. */
final class AdrCodec implements SettingCodec {
    static final SettingKey KEY = new SettingKey("adr");
    static final SettingValue ON = SettingValue.ofMode("on");
    static final int FASTEST = 7;

    private static final SettingValue OFF = SettingValue.ofMode("off");
    private static final String DATA_RATE = "dataRate";
    private static final String SET_ON = "2201";
    private static final String SET_OFF = "2200";
    private static final int KEEP_POWER = 0xFF;

    private static final SettingSpec SPEC = new SettingSpec(
            KEY,
            "Adaptive data rate",
            "At a fixed rate that is too fast for its distance the device is not heard again, and cannot be told so.",
            List.of(
                    new SettingForm("on", "Adaptive", List.of(), Versions.ALL, Evidence.DELIVERED),
                    new SettingForm(
                            "off",
                            "Fixed data rate",
                            List.of(Fields.whole(DATA_RATE, "Data rate (DR)", "", 0, FASTEST)),
                            Versions.ALL,
                            Evidence.DELIVERED,
                            true)));

    @Override
    public SettingSpec spec() {
        return SPEC;
    }

    @Override
    public Optional<Downlink> write(SettingValue value, Firmware firmware) {
        return Optional.of(
                value.equals(ON)
                        ? new Downlink(SET_ON)
                        : new Downlink(SET_OFF)
                                .int8(Fields.integer(value, DATA_RATE))
                                .int8(KEEP_POWER));
    }

    @Override
    public Optional<Effect> interpret(Octets command) {
        if (command.is(SET_OFF, 2)) {
            return Optional.of(effectIfValid(OFF.with(DATA_RATE, FieldValue.of(command.uint8(2)))));
        }
        return command.is(SET_ON) ? Optional.of(effect(ON)) : Optional.empty();
    }

    @Override
    public String describe(SettingValue value) {
        return value.mode().orElse("unknown")
                + Fields.number(value, DATA_RATE)
                        .map(rate -> ", fixed at DR" + rate)
                        .orElse("");
    }

    @Override
    public List<String> typed(SettingValue value) {
        return value.equals(ON)
                ? List.of(Printout.command("ADR", 1))
                : List.of(Printout.command("ADR", 0), Printout.command("DR", Fields.integer(value, DATA_RATE)));
    }

    @Override
    public List<String> consoleNames() {
        return List.of("ADR", "DR");
    }

    @Override
    public Optional<SettingValue> printed(Printout printout) {
        return printout.whole("ADR", 0)
                .filter(bit -> bit == 0 || bit == 1)
                .map(bit -> bit == 1 ? ON : printout.adding(OFF, DATA_RATE, "DR", 0));
    }
}
