package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.driver.Effect;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.FieldSpec;
import dev.setpoint.domain.setting.FieldSpec.Option;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingForm;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The mode of the external socket. Every measurement shows the mode, but none shows its parameters. */
final class ExternalSensorCodec implements SettingCodec {
    static final SettingKey KEY = new SettingKey("externalSensor");

    private static final String SET = "A2";
    private static final String SET_CONTACT = "A204";
    private static final String SET_ADC = "A206";
    private static final String SET_COUNTER = "A20801";

    private static final String POWER = "powerMs";
    private static final Option BOTH = new Option("both", "Both edges");
    private static final Option FALLING = new Option("falling", "Falling edge");
    private static final Option RISING = new Option("rising", "Rising edge");
    private static final Choices CONTACT_EDGE = edge("Report on", 1, List.of(BOTH, FALLING, RISING));
    private static final Choices COUNTER_EDGE = edge("Count on", 0, List.of(FALLING, RISING));

    private static final SettingSpec SPEC = new SettingSpec(
            KEY,
            "External sensor",
            "A mode that does not match what is plugged in loses its readings, and silences a probe alarm.",
            Stream.of(ExtMode.values()).map(ExternalSensorCodec::form).toList());

    private static Choices edge(String label, int firstNumber, List<Option> edges) {
        return new Choices(
                new FieldSpec.OneOf(
                        "edge", label, edges, FieldValue.of(edges.get(0).code())),
                firstNumber);
    }

    private static SettingForm form(ExtMode mode) {
        List<FieldSpec> fields = parameters(mode);
        return new SettingForm(
                mode.code, mode.label, fields, mode.since, fields.isEmpty() ? Evidence.VERIFIED : Evidence.DELIVERED);
    }

    private static List<FieldSpec> parameters(ExtMode mode) {
        return switch (mode) {
            case CONTACT -> List.of(CONTACT_EDGE.field());
            case COUNTER -> List.of(COUNTER_EDGE.field());
            case ADC -> List.of(Fields.whole(POWER, "Power before reading", "ms", 0, 0xFFFF));
            default -> List.of();
        };
    }

    @Override
    public SettingSpec spec() {
        return SPEC;
    }

    @Override
    public Downlink encode(SettingValue value, Firmware firmware) {
        ExtMode mode = ExtMode.of(value).orElseThrow();
        return switch (mode) {
            case CONTACT -> new Downlink(SET_CONTACT).int8(CONTACT_EDGE.numberIn(value));
            case COUNTER -> new Downlink(SET_COUNTER).int8(COUNTER_EDGE.numberIn(value));
            case ADC -> new Downlink(SET_ADC).int16(Fields.integer(value, POWER));
            default -> new Downlink(SET).int8(mode.number);
        };
    }

    @Override
    public Optional<Effect> interpret(Octets command) {
        if (command.is(SET_CONTACT, 1)) {
            return Optional.of(effectIfValid(CONTACT_EDGE.addTo(ExtMode.CONTACT.value(), command.uint8(2))));
        }
        if (command.is(SET_COUNTER, 1)) {
            return Optional.of(effectIfValid(COUNTER_EDGE.addTo(ExtMode.COUNTER.value(), command.uint8(3))));
        }
        if (command.is(SET_ADC, 2)) {
            return Optional.of(effect(ExtMode.ADC.value().with(POWER, FieldValue.of(command.uint16(2)))));
        }
        if (!command.is(SET, 1)) {
            return Optional.empty();
        }
        Optional<ExtMode> named = ExtMode.of(command.uint8(1));
        return named.isEmpty()
                ? Optional.of(unknownEffect())
                : named.filter(mode -> parameters(mode).isEmpty()).map(mode -> effect(mode.value()));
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
        return switch (mode) {
            case CONTACT ->
                CONTACT_EDGE.optionIn(value).map(edge -> edge.label().toLowerCase(Locale.ROOT));
            case COUNTER ->
                COUNTER_EDGE.optionIn(value).map(edge -> edge.label().toLowerCase(Locale.ROOT));
            case ADC -> Fields.number(value, POWER).map(millis -> "powered for " + millis + " ms");
            default -> Optional.empty();
        };
    }
}
