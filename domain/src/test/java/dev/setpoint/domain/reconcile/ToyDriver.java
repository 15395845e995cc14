package dev.setpoint.domain.reconcile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.setpoint.domain.action.Action;
import dev.setpoint.domain.action.ActionSpec;
import dev.setpoint.domain.driver.AlarmTraffic;
import dev.setpoint.domain.driver.Conflict;
import dev.setpoint.domain.driver.Console;
import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.driver.Effect;
import dev.setpoint.domain.driver.Encoding;
import dev.setpoint.domain.driver.Explanation;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.driver.Occasion;
import dev.setpoint.domain.driver.Pace;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.driver.Reception;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.firmware.Versions;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.FieldSpec;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingForm;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A model with one setting of each kind of evidence. Its "bytes" are the words of the command. */
public final class ToyDriver implements DeviceDriver {
    public static final SettingKey INTERVAL = new SettingKey("interval");
    public static final SettingKey ALARM = new SettingKey("alarm");
    public static final SettingKey SENSOR = new SettingKey("sensor");
    public static final SettingValue OFF = SettingValue.ofMode("off");
    /** Every version has it, and none can read it back. */
    public static final SettingValue BUILT_IN = SettingValue.ofMode("builtIn");
    /** It came with 1.3.1, and can be read back. */
    public static final SettingValue PROBE = probe(8);

    private static final Version PROBE_SINCE = Version.parse("1.3.1");

    private final Map<Payload, Decoded> uplinks = new HashMap<>();
    private final Map<Payload, Effect> downlinks = new HashMap<>();

    static SettingValue probe(int high) {
        return SettingValue.ofMode("probe").with("high", FieldValue.of(high));
    }

    static SettingValue counter(String edge) {
        return SettingValue.ofMode("counter").with("edge", FieldValue.of(edge));
    }

    static String words(Payload payload) {
        return new String(payload.bytes(), UTF_8);
    }

    Payload uplink(Decoded meaning) {
        Payload payload = payload(meaning.toString());
        uplinks.put(payload, meaning);
        return payload;
    }

    Payload downlink(SettingKey key, SettingValue value) {
        Payload payload = payload("set " + key + " " + describe(key, value));
        downlinks.put(payload, new Effect(key, value));
        return payload;
    }

    @Override
    public String model() {
        return "TOY";
    }

    @Override
    public List<SettingSpec> settings() {
        FieldSpec edge = new FieldSpec.OneOf("edge", "Edge", List.of(new FieldSpec.Option("rising", "Rising")), null);
        return List.of(
                new SettingSpec(
                        INTERVAL, "Interval", "", List.of(form(null, Evidence.OBSERVED, number(SettingValue.SCALAR)))),
                new SettingSpec(
                        SENSOR,
                        "Sensor",
                        "",
                        List.of(
                                form("ds18b20", Evidence.VERIFIED),
                                form("tmp117", Evidence.VERIFIED),
                                form("counter", Evidence.DELIVERED, edge))),
                new SettingSpec(
                        ALARM,
                        "Alarm",
                        "",
                        List.of(
                                form("off", Evidence.VERIFIED),
                                form("builtIn", Evidence.DELIVERED),
                                form("probe", Evidence.VERIFIED, number("high")))));
    }

    @Override
    public Pace pace() {
        return new Pace(INTERVAL, Duration.ofMinutes(20), Set.of());
    }

    @Override
    public int idLength() {
        return 16;
    }

    @Override
    public Decoded decode(Payload uplink, Reception reception) {
        return uplinks.get(uplink);
    }

    @Override
    public Encoding encode(SettingKey key, SettingValue value, Firmware firmware) {
        return switch (firmware.has(isProbe(value) ? PROBE_SINCE : Version.ANY)) {
            case YES -> new Encoding.Bytes(downlink(key, value));
            case PERHAPS -> new Encoding.NeedsVersion(Versions.since(PROBE_SINCE));
            case NO -> new Encoding.Unsupported("It needs 1.3.1.");
        };
    }

    @Override
    public Optional<Payload> versionRequest() {
        return Optional.of(payload("ask version"));
    }

    @Override
    public Optional<Payload> readBack(SettingKey key, SettingValue expected, Firmware firmware) {
        boolean possible =
                key.equals(ALARM) && !expected.equals(BUILT_IN) && firmware.has(PROBE_SINCE) == Firmware.Has.YES;
        return possible ? Optional.of(payload("ask alarm")) : Optional.empty();
    }

    @Override
    public List<Effect> interpret(Payload downlink) {
        return Stream.ofNullable(downlinks.get(downlink)).toList();
    }

    @Override
    public Optional<AlarmTraffic> alarmTraffic(Measurement measurement, Map<SettingKey, SettingValue> held) {
        SettingValue alarm = held.get(ALARM);
        if (alarm == null) {
            return Optional.of(new AlarmTraffic(Duration.ofMinutes(1), false));
        }
        return alarm.number("high")
                .filter(high ->
                        measurement.get(Metric.TEMPERATURE).orElseThrow().compareTo(high) >= 0)
                .map(high -> new AlarmTraffic(Duration.ofMinutes(1), true));
    }

    @Override
    public List<Conflict> conflicts(Map<SettingKey, SettingValue> values) {
        boolean clash = isProbe(values.getOrDefault(ALARM, OFF))
                && values.getOrDefault(SENSOR, OFF).mode().equals(Optional.of("counter"));
        return clash ? List.of(new Conflict(ALARM, SENSOR, "A counter is no probe.")) : List.of();
    }

    @Override
    public boolean willShow(SettingKey key, SettingValue value, Firmware firmware) {
        return key.equals(ALARM)
                ? readBack(key, value, firmware).isPresent()
                : !value.mode().equals(Optional.of("counter"));
    }

    @Override
    public List<ActionSpec> actions() {
        return List.of(
                new ActionSpec(
                        "poll",
                        "",
                        "",
                        List.of(),
                        Versions.since(PROBE_SINCE),
                        ActionSpec.Risk.NONE,
                        ActionSpec.Sign.ANSWER),
                new ActionSpec("clock", "", "", List.of(), Versions.ALL, ActionSpec.Risk.NONE, ActionSpec.Sign.NONE),
                new ActionSpec(
                        "reboot",
                        "",
                        "",
                        List.of(),
                        Versions.ALL,
                        ActionSpec.Risk.NOT_REPEATABLE,
                        ActionSpec.Sign.RESTART));
    }

    @Override
    public Encoding encode(Action action, Occasion occasion) {
        String words = action.name().equals("clock") ? "clock " + occasion.deliveryAt() : action.name();
        return Encoding.on(
                occasion.firmware(), action(action.name()).orElseThrow().firmware(), "It", () -> payload(words));
    }

    @Override
    public void check(Action action) {}

    @Override
    public boolean answers(Action action, Decoded uplink) {
        return action.name().equals("poll") && uplink.has(Finding.LogReply.class);
    }

    @Override
    public Optional<Console> console() {
        return Optional.empty();
    }

    @Override
    public Explanation explainUplink(Payload uplink, Instant receivedAt) {
        return explainDownlink(uplink);
    }

    @Override
    public Explanation explainDownlink(Payload downlink) {
        return new Explanation(true, words(downlink), List.of(), List.of());
    }

    @Override
    public String describe(Action action) {
        return action.name();
    }

    @Override
    public String describe(SettingKey key, SettingValue value) {
        return Stream.concat(
                        value.mode().stream(),
                        value.fields().entrySet().stream()
                                .filter(field -> !field.getKey().equals(SettingValue.MODE))
                                .map(field -> field.getValue().toString()))
                .collect(joining(" "));
    }

    private static boolean isProbe(SettingValue value) {
        return value.mode().equals(Optional.of("probe"));
    }

    private static SettingForm form(String mode, Evidence best, FieldSpec... fields) {
        return new SettingForm(mode, "", List.of(fields), Versions.ALL, best);
    }

    private static FieldSpec number(String name) {
        return new FieldSpec.Numeric(
                name, name, "", BigDecimal.ZERO, BigDecimal.valueOf(1_000_000), BigDecimal.ONE, null);
    }

    private static Payload payload(String words) {
        return Payload.of(2, words.getBytes(UTF_8));
    }
}
