package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.driver.Effect;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.firmware.Versions;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.FieldSpec;
import dev.setpoint.domain.setting.FieldSpec.Option;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingForm;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The mode of the external socket. Every measurement shows the mode, but none shows its parameters. */
final class ExternalSensorCodec implements SettingCodec {
    static final SettingKey KEY = new SettingKey("externalSensor");

    private static final String SET = "A2";
    private static final String CONSOLE_NAME = "EXT";

    private static final String POWER = "powerMs";
    private static final Option BOTH = new Option("both", "Both edges");
    private static final Option FALLING = new Option("falling", "Falling edge");
    private static final Option RISING = new Option("rising", "Rising edge");
    private static final Choices CONTACT_EDGE = edge("Report on", 1, List.of(BOTH, FALLING, RISING));
    private static final Choices COUNTER_EDGE = edge("Count on", 0, List.of(FALLING, RISING));

    private final Set<ExtMode> modes;
    private final SettingSpec spec;

    ExternalSensorCodec(Map<ExtMode, Versions> available) {
        modes = EnumSet.copyOf(available.keySet());
        spec = new SettingSpec(
                KEY,
                "External sensor",
                "A mode that does not match what is plugged in loses its readings, and silences a probe alarm.",
                available.entrySet().stream()
                        .map(mode -> form(mode.getKey(), mode.getValue()))
                        .toList());
    }

    static SettingValue onBothEdges() {
        return withParameter(ExtMode.CONTACT, 1);
    }

    private static Choices edge(String label, int firstNumber, List<Option> edges) {
        return new Choices(
                new FieldSpec.OneOf(
                        "edge", label, edges, FieldValue.of(edges.get(0).code())),
                firstNumber);
    }

    private static SettingForm form(ExtMode mode, Versions firmware) {
        List<FieldSpec> fields = parameters(mode);
        return new SettingForm(
                mode.code, mode.label, fields, firmware, fields.isEmpty() ? Evidence.VERIFIED : Evidence.DELIVERED);
    }

    private static List<FieldSpec> parameters(ExtMode mode) {
        return mode == ExtMode.ADC
                ? List.of(Fields.whole(POWER, "Power before reading", "ms", 0, 0xFFFF))
                : edges(mode).<FieldSpec>map(Choices::field).stream().toList();
    }

    private static Optional<Choices> edges(ExtMode mode) {
        return switch (mode) {
            case CONTACT -> Optional.of(CONTACT_EDGE);
            case COUNTER, SHORT_COUNTER -> Optional.of(COUNTER_EDGE);
            default -> Optional.empty();
        };
    }

    @Override
    public SettingSpec spec() {
        return spec;
    }

    @Override
    public Optional<Downlink> write(SettingValue value, Firmware firmware) {
        ExtMode mode = ExtMode.of(value).orElseThrow();
        return Optional.of(mode.command().number(parameter(mode, value).orElse(0), parameterBytes(mode)));
    }

    @Override
    public Optional<Effect> interpret(Octets command) {
        for (ExtMode mode : modes) {
            int bytes = parameterBytes(mode);
            if (command.is(mode.command().hex(), bytes)) {
                return Optional.of(effectIfValid(withParameter(
                        mode, (int) command.from(command.length() - bytes).unsigned())));
            }
        }
        boolean otherMode = command.is(SET, 1)
                && ExtMode.of(command.uint8(1)).filter(modes::contains).isEmpty();
        return otherMode ? Optional.of(unknownEffect()) : Optional.empty();
    }

    @Override
    public List<String> typed(SettingValue value) {
        ExtMode mode = ExtMode.of(value).orElseThrow();
        return List.of(parameter(mode, value)
                .map(parameter -> Printout.command(CONSOLE_NAME, mode.number, parameter))
                .orElseGet(() -> Printout.command(CONSOLE_NAME, mode.number)));
    }

    @Override
    public List<String> consoleNames() {
        return List.of(CONSOLE_NAME);
    }

    @Override
    public Optional<SettingValue> printed(Printout printout) {
        return printout.whole(CONSOLE_NAME, 0)
                .map(number -> ExtMode.of(number)
                        .filter(modes::contains)
                        .map(mode -> printout.whole(CONSOLE_NAME, 1)
                                .map(parameter -> withParameter(mode, parameter))
                                .orElseGet(mode::value))
                        .orElseGet(() -> ExtMode.unnamed(number)));
    }

    @Override
    public String describe(SettingValue value) {
        return ExtMode.of(value)
                .map(mode -> mode.words
                        + parameterInWords(mode, value)
                                .map(words -> ", " + words)
                                .orElse(""))
                .orElseGet(
                        () -> value.mode().map(code -> "unknown mode " + code).orElse("unknown"));
    }

    private static Optional<String> parameterInWords(ExtMode mode, SettingValue value) {
        return edges(mode)
                .flatMap(edges -> edges.optionIn(value))
                .map(edge -> Fields.inSentence(edge.label()))
                .or(() -> Fields.number(value, POWER).map(millis -> "powered for " + millis + " ms"));
    }

    private static int parameterBytes(ExtMode mode) {
        return mode == ExtMode.ADC ? 2 : parameters(mode).size();
    }

    private static Optional<Integer> parameter(ExtMode mode, SettingValue value) {
        return mode == ExtMode.ADC
                ? Optional.of(Fields.integer(value, POWER))
                : edges(mode).map(edges -> edges.numberIn(value));
    }

    private static SettingValue withParameter(ExtMode mode, int parameter) {
        return mode == ExtMode.ADC
                ? mode.value().with(POWER, FieldValue.of(parameter))
                : edges(mode).map(edges -> edges.addTo(mode.value(), parameter)).orElseGet(mode::value);
    }
}
