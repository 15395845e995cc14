package dev.setpoint.lorawan.dragino;

import static java.util.stream.Collectors.joining;

import dev.setpoint.domain.action.Action;
import dev.setpoint.domain.action.ActionSpec;
import dev.setpoint.domain.setting.FieldSpec;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingForm;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Random;

/** Seeded valid values, with the ends of each range made likely. */
final class AnyValue {
    private final Random random;

    AnyValue(long seed) {
        random = new Random(seed);
    }

    SettingValue of(SettingSpec spec, SettingForm form) {
        SettingValue value =
                withFields(form.mode() == null ? SettingValue.EMPTY : SettingValue.ofMode(form.mode()), form.fields());
        return spec.isComplete(value) ? value : of(spec, form);
    }

    Action of(ActionSpec spec) {
        return new Action(spec.name(), withFields(SettingValue.EMPTY, spec.fields()));
    }

    private SettingValue withFields(SettingValue start, List<FieldSpec> fields) {
        SettingValue value = start;
        for (FieldSpec field : fields) {
            value = value.with(field.name(), of(field));
        }
        return value;
    }

    private FieldValue of(FieldSpec field) {
        if (field instanceof FieldSpec.Numeric numeric) {
            long steps = numeric.max()
                    .subtract(numeric.min())
                    .divideToIntegralValue(numeric.step())
                    .longValueExact();
            long step = random.nextInt(3) == 0 ? random.nextInt(2) * steps : random.nextLong(steps + 1);
            return FieldValue.of(numeric.min().add(numeric.step().multiply(BigDecimal.valueOf(step))));
        }
        if (field instanceof FieldSpec.Moment moment) {
            return FieldValue.of(
                    Instant.ofEpochSecond(random.nextLong(moment.latest().getEpochSecond()))
                            .toString());
        }
        if (field instanceof FieldSpec.Typed) {
            return FieldValue.of(commandLikeHex());
        }
        return field instanceof FieldSpec.OneOf oneOf
                ? FieldValue.of(oneOf.options()
                        .get(random.nextInt(oneOf.options().size()))
                        .code())
                : FieldValue.of(random.nextBoolean());
    }

    private String commandLikeHex() {
        List<String> codes = List.of(
                "01 04 05 07 20 21 22 23 24 25 26 28 29 30 31 32 33 34 36 A1 A2 A3 A4 A5 A6 A7 A8 AA".split(" ", -1));
        List<String> bytes = List.of("00 00 00 01 01 01 02 03 04 05 07 08 09 0A 0B 3C FE FF".split(" ", -1));
        return codes.get(random.nextInt(codes.size()))
                + random.ints(1 + random.nextInt(1 + random.nextInt(10)), 0, bytes.size())
                        .mapToObj(bytes::get)
                        .collect(joining());
    }
}
