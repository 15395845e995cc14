package dev.setpoint.lorawan.dragino;

import static dev.setpoint.lorawan.dragino.AlarmForms.ALARM_ENABLED;
import static dev.setpoint.lorawan.dragino.AlarmForms.CHECK;
import static dev.setpoint.lorawan.dragino.AlarmForms.DELTA;
import static dev.setpoint.lorawan.dragino.AlarmForms.HIGH;
import static dev.setpoint.lorawan.dragino.AlarmForms.LOW;
import static dev.setpoint.lorawan.dragino.AlarmForms.SAMPLES;
import static dev.setpoint.lorawan.dragino.AlarmForms.SENSOR;

import dev.setpoint.domain.driver.Effect;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Stream;

/** The temperature alarm. Every firmware has {@code AA}, for the built-in sensor; {@code A5} came later. */
final class AlarmCodec implements AlarmSetting {
    static final SettingKey KEY = new SettingKey("alarm");

    static final Downlink READ_BACK = new Downlink("A5FF");

    private static final String SET_BUILT_IN = "AA";
    private static final String OFF = "A500";
    private static final String SET_PROBE = "A501";
    private static final String SET_FLUCTUATION = "A502";
    private static final String SET_MULTI_SAMPLE = "A503";

    // The built-in alarm piece by piece, as other software may set it. Only its length tells the first from SET_PROBE.
    private static final String BUILT_IN_ON = "A501";
    private static final String SET_BUILT_IN_CHECK = "A6";
    private static final String SET_BUILT_IN_LIMITS = "A7";

    /**
     * Off for firmware that may lack {@code A5}. The command must carry limits, so it carries the widest.
     *
     * <p>That it also ends an {@code A5} alarm is an inference. Nothing rests on it: only a read-back proves "off", and
     * that would show an alarm which kept running.
     */
    private static final Downlink BUILT_IN_OFF = new Downlink(SET_BUILT_IN)
            .int8(0)
            .int16(1)
            .int16(AlarmForms.BUILT_IN_COLDEST)
            .int16(AlarmForms.HOTTEST);

    private static final SettingSpec SPEC = new SettingSpec(
            KEY,
            "Alarm",
            "Each mode replaces the one before, and a standing alarm sends up to one uplink a minute.",
            Stream.of(AlarmMode.values()).map(AlarmForms::of).toList());

    @Override
    public SettingSpec spec() {
        return SPEC;
    }

    @Override
    public Optional<Downlink> write(SettingValue value, Firmware firmware) {
        return Optional.of(command(value, firmware));
    }

    private static Downlink command(SettingValue value, Firmware firmware) {
        return switch (AlarmMode.of(value).orElseThrow()) {
            case OFF -> firmware.has(Releases.V1_3_1) == Firmware.Has.YES ? new Downlink(OFF) : BUILT_IN_OFF;
            case BUILT_IN ->
                new Downlink(SET_BUILT_IN)
                        .int8(1)
                        .int16(Fields.integer(value, CHECK) / 60)
                        .int16(Fields.integer(value, LOW))
                        .int16(Fields.integer(value, HIGH));
            case PROBE ->
                new Downlink(SET_PROBE)
                        .int8(Fields.integer(value, CHECK))
                        .int16(Fields.hundredths(value, LOW))
                        .int16(Fields.hundredths(value, HIGH));
            case FLUCTUATION ->
                new Downlink(SET_FLUCTUATION).int8(Fields.integer(value, CHECK)).int8(Fields.integer(value, DELTA));
            case MULTI_SAMPLE ->
                new Downlink(SET_MULTI_SAMPLE)
                        .int8(SENSOR.numberIn(value))
                        .int16(Fields.integer(value, CHECK))
                        .int8(Fields.integer(value, SAMPLES))
                        .int16(Fields.integer(value, LOW))
                        .int16(Fields.integer(value, HIGH))
                        .int8(value.isOn(ALARM_ENABLED) ? 1 : 0);
        };
    }

    @Override
    public Optional<Downlink> readBack(SettingValue expected, Firmware firmware) {
        return AlarmMode.of(expected)
                .filter(mode -> mode == AlarmMode.OFF || mode.watchesProbe())
                .filter(mode -> firmware.has(Releases.V1_3_0) == Firmware.Has.YES)
                .map(mode -> READ_BACK);
    }

    @Override
    public boolean willShow(SettingValue value, Firmware firmware) {
        return readBack(value, firmware).isPresent();
    }

    @Override
    public Optional<Effect> interpret(Octets command) {
        if (command.is(SET_BUILT_IN, 7)) {
            return Optional.of(builtIn(command));
        }
        if (command.is(SET_MULTI_SAMPLE, 9)) {
            return Optional.of(multiSample(command));
        }
        if (command.is(OFF) || command.is(SET_PROBE, 5) || command.is(SET_FLUCTUATION, 2)) {
            return stated(command.from(1)).map(this::effectIfValid);
        }
        boolean partial =
                command.is(BUILT_IN_ON) || command.is(SET_BUILT_IN_CHECK, 2) || command.is(SET_BUILT_IN_LIMITS, 4);
        return partial ? Optional.of(unknownEffect()) : Optional.empty();
    }

    /** Reads what follows {@code A5} in a command, which is also the answer to a read-back. */
    static Optional<SettingValue> stated(Octets alarm) {
        if (alarm.is("00")) {
            return Optional.of(AlarmMode.OFF.value());
        }
        if (alarm.is("01", 5)) {
            return Optional.of(AlarmMode.PROBE
                    .value()
                    .with(CHECK, FieldValue.of(alarm.uint8(1)))
                    .with(LOW, FieldValue.of(BigDecimal.valueOf(alarm.int16(2), 2)))
                    .with(HIGH, FieldValue.of(BigDecimal.valueOf(alarm.int16(4), 2))));
        }
        if (alarm.is("02", 2)) {
            return Optional.of(AlarmMode.FLUCTUATION
                    .value()
                    .with(CHECK, FieldValue.of(alarm.uint8(1)))
                    .with(DELTA, FieldValue.of(alarm.uint8(2))));
        }
        return Optional.empty();
    }

    private Effect builtIn(Octets command) {
        return switch (command.uint8(1)) {
            case 0 -> effect(AlarmMode.OFF.value());
            case 1 ->
                effectIfValid(AlarmMode.BUILT_IN
                        .value()
                        .with(CHECK, FieldValue.of(command.uint16(2) * 60L))
                        .with(LOW, FieldValue.of(command.int16(4)))
                        .with(HIGH, FieldValue.of(command.int16(6))));
            default -> unknownEffect();
        };
    }

    private Effect multiSample(Octets command) {
        int alarmFlag = command.uint8(10);
        SettingValue value = SENSOR.addTo(AlarmMode.MULTI_SAMPLE.value(), command.uint8(2))
                .with(CHECK, FieldValue.of(command.uint16(3)))
                .with(SAMPLES, FieldValue.of(command.uint8(5)))
                .with(LOW, FieldValue.of(command.int16(6)))
                .with(HIGH, FieldValue.of(command.int16(8)))
                .with(ALARM_ENABLED, FieldValue.of(alarmFlag == 1));
        return alarmFlag > 1 ? unknownEffect() : effectIfValid(value);
    }
}
