package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.driver.AlarmTraffic;
import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.driver.Effect;
import dev.setpoint.domain.driver.Encoding;
import dev.setpoint.domain.driver.Pace;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.setting.SettingForm;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The Dragino LHT65N temperature and humidity sensor. */
public final class Lht65nDriver implements DeviceDriver {
    private static final int DEV_EUI_LENGTH = 16;
    private static final String VERSION_REQUEST = "2601";
    private static final String FACTORY_RESET = "04FE";
    private static final List<SettingCodec> CODECS =
            List.of(new IntervalCodec(), new ExternalSensorCodec(), new AlarmCodec());

    @Override
    public String model() {
        return "LHT65N";
    }

    @Override
    public List<SettingSpec> settings() {
        return CODECS.stream().map(SettingCodec::spec).toList();
    }

    @Override
    public Pace pace() {
        return new Pace(IntervalCodec.KEY, IntervalCodec.FACTORY);
    }

    @Override
    public int idLength() {
        return DEV_EUI_LENGTH;
    }

    @Override
    public Decoded decode(Payload uplink, Instant receivedAt) {
        return Uplinks.decode(uplink.port(), new Octets(uplink.bytes()), receivedAt);
    }

    @Override
    public Encoding encode(SettingKey key, SettingValue value, Firmware firmware) {
        return codec(key)
                .map(codec -> encode(codec, codec.spec().validate(value), firmware))
                .orElseGet(() -> new Encoding.Unsupported(
                        "No firmware of the LHT65N has the setting " + Text.quoted(key.value()) + "."));
    }

    private static Encoding encode(SettingCodec codec, SettingValue value, Firmware firmware) {
        SettingForm form = codec.spec().formOf(value).orElseThrow();
        return switch (firmware.has(form.since())) {
            case YES -> new Encoding.Bytes(codec.encode(value, firmware).payload());
            case PERHAPS -> new Encoding.NeedsVersion(form.since());
            case NO ->
                new Encoding.Unsupported("%s \"%s\" needs firmware %s or later; this device runs %s."
                        .formatted(codec.spec().label(), form.label(), form.since(), firmware.inWords()));
        };
    }

    @Override
    public Payload versionRequest() {
        return new Downlink(VERSION_REQUEST).payload();
    }

    @Override
    public Optional<Payload> readBack(SettingKey key, SettingValue expected, Firmware firmware) {
        return codec(key).flatMap(codec -> codec.readBack(expected, firmware)).map(Downlink::payload);
    }

    @Override
    public List<Effect> interpret(Payload downlink) {
        if (!Downlink.reachesFirmware(downlink.port())) {
            return List.of();
        }
        Octets command = new Octets(downlink.bytes());
        if (command.is(FACTORY_RESET)) {
            return CODECS.stream().map(SettingCodec::unknownEffect).toList();
        }
        return CODECS.stream()
                .flatMap(codec -> codec.interpret(command).stream())
                .toList();
    }

    @Override
    public Optional<AlarmTraffic> alarmTraffic(Measurement measurement, Map<SettingKey, SettingValue> held) {
        return AlarmUplinks.causedBy(held.get(AlarmCodec.KEY), measurement);
    }

    @Override
    public void checkTogether(Map<SettingKey, SettingValue> values) {
        boolean needsProbe = Optional.ofNullable(values.get(AlarmCodec.KEY))
                .flatMap(AlarmMode::of)
                .filter(AlarmMode::watchesProbe)
                .isPresent();
        boolean lacksProbe = Optional.ofNullable(values.get(ExternalSensorCodec.KEY))
                .flatMap(ExtMode::of)
                .filter(mode -> !mode.measuresTemperature())
                .isPresent();
        if (needsProbe && lacksProbe) {
            throw Problem.invalid(
                    AlarmCodec.KEY.path(SettingValue.MODE),
                    "This alarm watches a temperature probe, and the chosen external sensor has none."
                            + " Choose a probe such as ds18b20, or the builtIn alarm.");
        }
    }

    @Override
    public String describe(SettingKey key, SettingValue value) {
        return codec(key).map(codec -> codec.describe(value)).orElseGet(value::toString);
    }

    private static Optional<SettingCodec> codec(SettingKey key) {
        return CODECS.stream().filter(codec -> codec.spec().key().equals(key)).findFirst();
    }
}
