package dev.setpoint.cellular.gl601;

import dev.setpoint.cellular.wire.Command;
import dev.setpoint.domain.action.Action;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.driver.Conflict;
import dev.setpoint.domain.driver.Console;
import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.driver.DialIn;
import dev.setpoint.domain.driver.Effect;
import dev.setpoint.domain.driver.Encoding;
import dev.setpoint.domain.driver.Explanation;
import dev.setpoint.domain.driver.Occasion;
import dev.setpoint.domain.driver.Pace;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.driver.Programme;
import dev.setpoint.domain.driver.Reception;
import dev.setpoint.domain.driver.Wakeup;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The Queclink GL601, a cellular tracker with an internal temperature sensor and ten slots for Bluetooth ones. */
public final class Gl601Driver implements DeviceDriver {
    private static final int IMEI_LENGTH = 15;
    private static final Pace PACE = Pace.fixed(Duration.ofMinutes(10));
    private static final DialIn DIAL_IN =
            new DialIn(TextConsole.PASSWORD, new Secret("gl601###"), Duration.ofHours(6), Slot.allKeys());

    @Override
    public String model() {
        return "GL601";
    }

    @Override
    public Optional<String> maker() {
        return Optional.of("Queclink");
    }

    @Override
    public List<SettingSpec> settings() {
        return Settings.ALL;
    }

    @Override
    public Optional<SettingSpec> setting(SettingKey key) {
        return Settings.spec(key);
    }

    @Override
    public Pace pace() {
        return PACE;
    }

    @Override
    public int idLength() {
        return IMEI_LENGTH;
    }

    @Override
    public Optional<Console> console() {
        return Optional.of(new TextConsole());
    }

    @Override
    public Optional<DialIn> dialIn() {
        return Optional.of(DIAL_IN);
    }

    @Override
    public Decoded decode(Payload uplink, Reception reception) {
        return Uplinks.decode(uplink, reception);
    }

    @Override
    public Encoding encode(SettingKey key, SettingValue value, Firmware firmware) {
        return encodeAmong(key, value, Map.of(), Map.of(), firmware);
    }

    @Override
    public Encoding encodeAmong(
            SettingKey key,
            SettingValue value,
            Map<SettingKey, SettingValue> desired,
            Map<SettingKey, SettingValue> held,
            Firmware firmware) {
        SettingSpec spec = setting(key).orElse(null);
        if (spec == null) {
            return new Encoding.Unsupported("The GL601 has no setting " + Text.quoted(key.value()) + ".");
        }
        SettingValue valid = spec.validate(value);
        Map<SettingKey, SettingValue> all = new HashMap<>(desired);
        all.put(key, valid);
        Command command = Slot.of(key)
                .map(slot -> SetCommands.forSlot(slot, all, held))
                .orElseGet(() -> SetCommands.forInternalAlarm(valid));
        return new Encoding.Bytes(command.masked());
    }

    @Override
    public Encoding encode(Action action, Occasion occasion) {
        return action.equals(DialIn.CHANGE_PASSWORD)
                ? new Encoding.Bytes(Command.CHANGE_PASSWORD.masked())
                : DeviceDriver.super.encode(action, occasion);
    }

    /** Only the line knows which password a query carried, so no frame by itself shows that a change was done. */
    @Override
    public boolean answers(Action action, Decoded uplink) {
        return false;
    }

    @Override
    public Optional<Payload> versionRequest() {
        return Optional.of(Command.REQUEST_VERSION.masked());
    }

    @Override
    public Optional<Payload> readBack(SettingKey key, SettingValue expected, Firmware firmware) {
        return setting(key)
                .map(spec -> key.equals(Settings.INTERNAL_ALARM) ? Command.READ_INTERNAL_ALARM : Command.READ_SLOTS)
                .map(Command::masked);
    }

    @Override
    public boolean willShow(SettingKey key, SettingValue value, Firmware firmware) {
        return setting(key).isPresent();
    }

    @Override
    public List<Effect> interpret(Payload downlink) {
        return Command.parse(downlink).map(SetCommands::effects).orElse(List.of());
    }

    @Override
    public Explanation explainUplink(Payload uplink, Instant receivedAt) {
        return Explanations.ofUplink(uplink, receivedAt);
    }

    @Override
    public Explanation explainDownlink(Payload downlink) {
        return Explanations.ofDownlink(downlink);
    }

    @Override
    public Programme programme(Wakeup wakeup, Firmware firmware, Map<SettingKey, SettingValue> prospects) {
        return Programmes.of(wakeup, prospects);
    }

    @Override
    public Optional<SettingValue> switchedOff(SettingKey key, SettingValue programmed) {
        return Optional.of(programmed.with(AlarmLayout.ENABLED, FieldValue.of(false)))
                .filter(off -> Settings.isValid(key, off));
    }

    @Override
    public boolean expectsProbe(int channel, Map<SettingKey, SettingValue> held) {
        return Reading.slotOf(channel)
                .map(Slot.ALL::get)
                .filter(slot -> !SensorType.OFF.isModeOf(held.get(slot.sensor())))
                .isPresent();
    }

    @Override
    public List<Conflict> conflicts(Map<SettingKey, SettingValue> values) {
        return Settings.conflicts(values);
    }

    @Override
    public String describe(SettingKey key, SettingValue value) {
        return Settings.describe(key, value);
    }

    @Override
    public String describe(Action action) {
        return action.equals(DialIn.CHANGE_PASSWORD) ? "Change the password" : action.name();
    }
}
