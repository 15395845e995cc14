package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.driver.Effect;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.firmware.Versions;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.FieldSpec;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingForm;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** A setting that is a length of time, in seconds. The wire and the console each count it in a unit of their own. */
record PeriodCodec(SettingSpec spec, Wire wire, String consoleName, BigDecimal consoleUnit) implements SettingCodec {
    private static final int MINUTE = 60;
    private static final int DAY = 86_400;

    /** Firmware raises shorter intervals to 5 or 6 s, and keeps milliseconds in 32 bits. */
    static final Wire INTERVAL_WIRE = new Wire("01", 3, 1, 6, 4_294_967);

    static final PeriodCodec INTERVAL = new PeriodCodec(
            spec(
                    "uplinkInterval",
                    "Uplink interval",
                    "Under 5 min drains the battery and airtime; a long interval delays every later change just as long.",
                    INTERVAL_WIRE,
                    Versions.ALL,
                    Evidence.OBSERVED),
            INTERVAL_WIRE,
            "TDC",
            new BigDecimal("0.001"));
    static final PeriodCodec TIME_SYNC = of(
            "timeSyncPeriod",
            "Time sync period",
            "The clock drifts between two syncs.",
            new Wire("29", 1, DAY, 1, 0xFF),
            Versions.ALL,
            "SYNCTDC");
    static final PeriodCodec REJOIN = of(
            "rejoinInterval",
            "Rejoin interval",
            "The pause between rounds of join attempts: a short one drains a device that is out of range.",
            new Wire("26", 2, MINUTE, 1, 0xFFFF),
            Versions.since(Releases.V1_4_1),
            "RJTDC");
    static final PeriodCodec LOG = of(
            "logInterval",
            "Log interval",
            "How often the device writes to its log; 0 stops it.",
            new Wire("A4", 2, MINUTE, 0, 0xFFFF),
            Releases.LHT65_UP_TO_1_7,
            "RTP");

    /** A command that carries from {@code least} to {@code most} units, each of so many seconds, in so many bytes. */
    record Wire(String code, int bytes, int unit, long least, long most) {}

    private static PeriodCodec of(
            String key, String label, String risk, Wire wire, Versions firmware, String consoleName) {
        return new PeriodCodec(
                spec(key, label, risk, wire, firmware, Evidence.DELIVERED),
                wire,
                consoleName,
                BigDecimal.valueOf(wire.unit()));
    }

    private static SettingSpec spec(
            String key, String label, String risk, Wire wire, Versions firmware, Evidence best) {
        FieldSpec seconds = Fields.inSteps(
                BigDecimal.valueOf(wire.unit()),
                Fields.whole(
                        SettingValue.SCALAR, "Interval", "s", wire.least() * wire.unit(), wire.most() * wire.unit()));
        return new SettingSpec(
                new SettingKey(key),
                label,
                risk,
                List.of(new SettingForm(null, label, List.of(seconds), firmware, best)));
    }

    @Override
    public Optional<Downlink> write(SettingValue value, Firmware firmware) {
        return Optional.of(new Downlink(wire.code())
                .number(Fields.integer(value, SettingValue.SCALAR) / wire.unit(), wire.bytes()));
    }

    @Override
    public Optional<Effect> interpret(Octets command) {
        return command.is(wire.code(), wire.bytes())
                ? Optional.of(effectIfValid(SettingValue.scalar(command.from(1).unsigned() * wire.unit())))
                : Optional.empty();
    }

    @Override
    public String describe(SettingValue value) {
        return value.equals(SettingValue.scalar(0))
                ? "never"
                : Fields.every(value, SettingValue.SCALAR).orElse("unknown");
    }

    @Override
    public List<String> typed(SettingValue value) {
        return List.of(Printout.command(
                consoleName,
                value.number(SettingValue.SCALAR)
                        .orElseThrow()
                        .divideToIntegralValue(consoleUnit)
                        .longValueExact()));
    }

    @Override
    public List<String> consoleNames() {
        return List.of(consoleName);
    }

    @Override
    public Optional<SettingValue> printed(Printout printout) {
        return printout.number(consoleName, 0)
                .filter(units -> units.signum() >= 0)
                .map(units -> SettingValue.EMPTY.with(SettingValue.SCALAR, FieldValue.of(units.multiply(consoleUnit))));
    }
}
