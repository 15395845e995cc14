package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.action.Action;
import dev.setpoint.domain.action.ActionSpec;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.driver.AlarmTraffic;
import dev.setpoint.domain.driver.Conflict;
import dev.setpoint.domain.driver.Console;
import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.driver.DeviceLog;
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
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One Dragino model, driven by its family's tables. */
final class DraginoDriver implements DeviceDriver {
    private static final int DEV_EUI_LENGTH = 16;

    private final String model;
    private final Family family;
    private final List<SettingSpec> settings;
    private final Pace pace;
    private final Optional<DeviceLog> log;
    private final Optional<Payload> versionRequest;

    DraginoDriver(String model, Family family) {
        this.model = model;
        this.family = family;
        this.settings = family.settings().stream().map(SettingCodec::spec).toList();
        this.pace = new Pace(PeriodCodec.INTERVAL.key(), family.factoryInterval(), SwitchCodec.CONFIRMING);
        this.log = family.action(PollAction.NAME).map(DeviceLog.class::cast);
        this.versionRequest = family.actions().contains(Actions.REQUEST_STATUS)
                ? Optional.of(Actions.STATUS_REQUEST.payload())
                : Optional.empty();
    }

    @Override
    public String model() {
        return model;
    }

    @Override
    public Optional<String> maker() {
        return Optional.of("Dragino");
    }

    @Override
    public List<SettingSpec> settings() {
        return settings;
    }

    @Override
    public List<ActionSpec> actions() {
        return family.actions().stream().map(ActionCodec::spec).toList();
    }

    @Override
    public Pace pace() {
        return pace;
    }

    @Override
    public int idLength() {
        return DEV_EUI_LENGTH;
    }

    @Override
    public Optional<Console> console() {
        return settings.isEmpty() ? Optional.empty() : Optional.of(new AtConsole(family));
    }

    @Override
    public Optional<DeviceLog> log() {
        return log;
    }

    @Override
    public Decoded decode(Payload uplink, Reception reception) {
        return new Uplinks(family, reception).read(uplink).decoded();
    }

    @Override
    public Encoding encode(SettingKey key, SettingValue value, Firmware firmware) {
        return family.setting(key)
                .map(codec -> codec.encode(codec.spec().validate(value), firmware))
                .orElseGet(() -> lacks("the setting " + Text.quoted(key.value())));
    }

    @Override
    public Encoding encode(Action action, Occasion occasion) {
        return family.action(action.name())
                .map(codec -> {
                    try {
                        return codec.encode(
                                codec.spec().validate(action.parameters()).parameters(), occasion);
                    } catch (Problem validOnAnotherModel) {
                        return new Encoding.Unsupported(
                                "The " + model + " cannot take this. " + validOnAnotherModel.explanation());
                    }
                })
                .orElseGet(() -> lacks("this action"));
    }

    @Override
    public void check(Action action) {
        family.action(action.name()).ifPresent(codec -> codec.check(action.parameters()));
    }

    @Override
    public boolean answers(Action action, Decoded uplink) {
        return family.action(action.name())
                .filter(codec -> codec.isAnswer(action.parameters(), uplink))
                .isPresent();
    }

    @Override
    public Optional<Payload> versionRequest() {
        return versionRequest;
    }

    @Override
    public Optional<Payload> readBack(SettingKey key, SettingValue expected, Firmware firmware) {
        return family.setting(key)
                .flatMap(codec -> codec.readBack(expected, firmware))
                .map(Downlink::payload);
    }

    @Override
    public boolean willShow(SettingKey key, SettingValue value, Firmware firmware) {
        return family.setting(key)
                .filter(codec -> codec.willShow(value, firmware))
                .isPresent();
    }

    @Override
    public List<Effect> interpret(Payload downlink) {
        if (!Downlink.reachesFirmware(downlink.port())) {
            return List.of();
        }
        Octets command = new Octets(downlink.bytes());
        if (command.is(Actions.RESET_TO_FACTORY.hex())) {
            return family.settings().stream().map(SettingCodec::unknownEffect).toList();
        }
        return family.settings().stream()
                .flatMap(codec -> codec.interpret(command).stream())
                .toList();
    }

    @Override
    public Explanation explainUplink(Payload uplink, Instant receivedAt) {
        return new Uplinks(family, Reception.at(receivedAt)).read(uplink).explanation();
    }

    @Override
    public Explanation explainDownlink(Payload downlink) {
        return new Downlinks(this, family.commands()).explain(downlink);
    }

    @Override
    public Optional<AlarmTraffic> alarmTraffic(Measurement measurement, Map<SettingKey, SettingValue> held) {
        return AlarmUplinks.causedBy(held.get(AlarmCodec.KEY), measurement);
    }

    @Override
    public Programme programme(Wakeup wakeup, Firmware firmware, Map<SettingKey, SettingValue> prospects) {
        return Programmes.of(family, wakeup, firmware, prospects);
    }

    @Override
    public Optional<SettingKey> socket() {
        return Optional.of(ExternalSensorCodec.KEY);
    }

    @Override
    public Optional<SettingValue> switchedOff(SettingKey key, SettingValue programmed) {
        return Optional.of(AlarmMode.OFF.value()).filter(off -> key.equals(AlarmCodec.KEY));
    }

    @Override
    public boolean expectsProbe(int channel, Map<SettingKey, SettingValue> held) {
        SettingValue sensor = held.get(ExternalSensorCodec.KEY);
        return channel == Reading.OWN_CHANNEL
                && (sensor == null
                        || ExtMode.of(sensor)
                                .filter(ExtMode::measuresTemperature)
                                .isPresent());
    }

    @Override
    public List<Conflict> conflicts(Map<SettingKey, SettingValue> values) {
        SettingValue alarm = values.get(AlarmCodec.KEY);
        SettingValue sensor = values.get(ExternalSensorCodec.KEY);
        if (alarm == null
                || sensor == null
                || !AlarmMode.needsProbe(alarm)
                || ExtMode.of(sensor)
                        .filter(mode -> !mode.measuresTemperature())
                        .isEmpty()) {
            return List.of();
        }
        return List.of(new Conflict(
                AlarmCodec.KEY,
                ExternalSensorCodec.KEY,
                "The alarm watches a temperature probe, and the external sensor ("
                        + describe(ExternalSensorCodec.KEY, sensor)
                        + ") is none. Set a probe such as ds18b20, or another alarm."));
    }

    @Override
    public String describe(SettingKey key, SettingValue value) {
        return family.setting(key).map(codec -> codec.describe(value)).orElseGet(value::toString);
    }

    @Override
    public String describe(Action action) {
        return family.action(action.name())
                .map(codec -> codec.describe(action.parameters()))
                .orElseGet(action::name);
    }

    private Encoding lacks(String what) {
        return new Encoding.Unsupported("No firmware of the " + model + " is known to have " + what + ".");
    }
}
