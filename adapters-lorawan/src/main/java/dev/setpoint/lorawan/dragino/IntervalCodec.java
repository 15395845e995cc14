package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.driver.Effect;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.SettingForm;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The seconds between periodic uplinks. No command reads them back. */
final class IntervalCodec implements SettingCodec {
    static final SettingKey KEY = new SettingKey("uplinkInterval");
    static final Duration FACTORY = Duration.ofMinutes(20);

    private static final String SET = "01";

    /** Firmware raises shorter intervals to 5 or 6 s. */
    private static final int SHORTEST = 6;

    /** Firmware keeps milliseconds in 32 bits. */
    private static final int LONGEST = 4_294_967;

    private static final SettingSpec SPEC = new SettingSpec(
            KEY,
            "Uplink interval",
            "Under 5 min drains the battery and airtime; a long interval delays every later change just as long.",
            List.of(new SettingForm(
                    null,
                    "Uplink interval",
                    List.of(Fields.whole(SettingValue.SCALAR, "Interval", "s", SHORTEST, LONGEST)),
                    Version.ANY,
                    Evidence.OBSERVED)));

    @Override
    public SettingSpec spec() {
        return SPEC;
    }

    @Override
    public Downlink encode(SettingValue value, Firmware firmware) {
        return new Downlink(SET).int24(Fields.integer(value, SettingValue.SCALAR));
    }

    @Override
    public Optional<Effect> interpret(Octets command) {
        return command.is(SET, 3)
                ? Optional.of(effectIfValid(SettingValue.scalar(command.uint24(1))))
                : Optional.empty();
    }

    @Override
    public String describe(SettingValue value) {
        return Fields.every(value, SettingValue.SCALAR).orElse("unknown");
    }
}
