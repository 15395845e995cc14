package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.driver.Effect;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.firmware.Versions;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.FieldSpec;
import dev.setpoint.domain.setting.SettingForm;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A setting that is on or off.
 *
 * @param shown the value that a device is sure to show within a day, if there is one
 */
record SwitchCodec(
        SettingSpec spec,
        String code,
        String consoleName,
        @Nullable SettingValue shown) implements SettingCodec {
    static final SettingValue ON = SettingValue.scalar(true);
    static final SettingValue OFF = SettingValue.scalar(false);

    static final SwitchCodec PROBE_ID = new SwitchCodec(
            spec(
                    "probeId",
                    "Probe ID",
                    "Sends the probe's serial number after each join and then daily, if a probe is fitted.",
                    Versions.ALL,
                    Evidence.OBSERVED),
            "A8",
            "PID",
            ON);
    static final SwitchCodec TIME_SYNC = new SwitchCodec(
            spec(
                    "timeSync",
                    "Time sync",
                    "The best way to keep the log's times right. A server below LoRaWAN 1.0.3 drops the uplink that asks.",
                    Versions.ALL,
                    Evidence.DELIVERED),
            "28",
            "SYNCMOD",
            null);
    static final SwitchCodec REPLAY = new SwitchCodec(
            spec(
                    "replay",
                    "Replay of unacknowledged records",
                    "Every uplink then asks for an ACK, which costs a downlink.",
                    Versions.ALL,
                    Evidence.OBSERVED),
            "34",
            "PNACKMD",
            OFF);
    static final SwitchCodec CONFIRMED = new SwitchCodec(
            spec(
                    "confirmedUplinks",
                    "Confirmed uplinks",
                    "Every uplink then asks for an ACK, which costs a downlink, and is repeated without one.",
                    Versions.ALL,
                    Evidence.OBSERVED),
            "05",
            "CFM",
            OFF);
    static final SwitchCodec LED_ALARM = new SwitchCodec(
            spec(
                    "ledAlarm",
                    "LED alarm",
                    "Lights the LED during an alarm.",
                    Versions.since(Releases.V1_3_1),
                    Evidence.DELIVERED),
            "36",
            "LEDALARM",
            null);

    /** While either is on, uplinks ask for an ACK. */
    static final Set<SettingKey> CONFIRMING = Set.of(REPLAY.key(), CONFIRMED.key());

    private static SettingSpec spec(String key, String label, String risk, Versions firmware, Evidence best) {
        FieldSpec toggle = new FieldSpec.Toggle(SettingValue.SCALAR, "On", null);
        return new SettingSpec(
                new SettingKey(key),
                label,
                risk,
                List.of(new SettingForm(null, label, List.of(toggle), firmware, best)));
    }

    @Override
    public Optional<Downlink> write(SettingValue value, Firmware firmware) {
        return Optional.of(new Downlink(code).int8(bit(value)));
    }

    @Override
    public Optional<Effect> interpret(Octets command) {
        // Stack 007 also takes the confirm mode together with its retries.
        if (!command.is(code, 1) && !(equals(CONFIRMED) && command.is(code, 3))) {
            return Optional.empty();
        }
        return Optional.of(of(command.uint8(1)).map(this::effect).orElseGet(this::unknownEffect));
    }

    @Override
    public boolean willShow(SettingValue value, Firmware firmware) {
        return value.equals(shown);
    }

    @Override
    public String describe(SettingValue value) {
        return value.equals(ON) ? "on" : value.equals(OFF) ? "off" : "unknown";
    }

    @Override
    public List<String> typed(SettingValue value) {
        return List.of(Printout.command(consoleName, bit(value)));
    }

    @Override
    public List<String> consoleNames() {
        return List.of(consoleName);
    }

    @Override
    public Optional<SettingValue> printed(Printout printout) {
        return printout.whole(consoleName, 0).flatMap(SwitchCodec::of);
    }

    private static int bit(SettingValue value) {
        return value.isOn(SettingValue.SCALAR) ? 1 : 0;
    }

    private static Optional<SettingValue> of(int bit) {
        return bit == 0 || bit == 1 ? Optional.of(SettingValue.scalar(bit == 1)) : Optional.empty();
    }
}
