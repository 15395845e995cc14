package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.firmware.Versions;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.FieldSpec;
import dev.setpoint.domain.setting.FieldSpec.Option;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingForm;
import java.math.BigDecimal;
import java.util.List;

/** The fields of each alarm, within what its sensor measures and its command carries. */
final class AlarmForms {
    static final String LOW = "low";
    static final String HIGH = "high";
    static final String CHECK = "checkSeconds";
    static final String DELTA = "delta";
    static final String SAMPLES = "samples";
    static final String ALARM_ENABLED = "alarmEnabled";

    static final Option BUILT_IN_SENSOR = new Option("builtIn", "Built-in sensor");
    static final Choices SENSOR = new Choices(
            new FieldSpec.OneOf(
                    "sensor",
                    "Sensor",
                    List.of(
                            new Option("ds18b20", "DS18B20 probe"),
                            new Option("tmp117", "TMP117 probe"),
                            BUILT_IN_SENSOR),
                    null),
            1);

    static final int MAX_SAMPLES = 60;
    static final int BUILT_IN_COLDEST = -40;
    static final int HOTTEST = 125;
    static final int PROBE_COLDEST = -55;
    private static final BigDecimal HUNDREDTH = new BigDecimal("0.01");

    private AlarmForms() {}

    static SettingForm of(AlarmMode mode) {
        return switch (mode) {
            case OFF -> new SettingForm(mode.code, "Off", List.of(), Versions.ALL, Evidence.VERIFIED);
            case BUILT_IN ->
                new SettingForm(
                        mode.code,
                        "Built-in sensor outside a range",
                        List.of(
                                low(BUILT_IN_COLDEST),
                                high(BUILT_IN_COLDEST),
                                Fields.inSteps(BigDecimal.valueOf(60), check(60, 0xFFFF * 60))),
                        Versions.ALL,
                        Evidence.DELIVERED);
            case PROBE ->
                new SettingForm(
                        mode.code,
                        "Probe outside a range",
                        List.of(
                                Fields.inSteps(HUNDREDTH, low(PROBE_COLDEST)),
                                Fields.inSteps(HUNDREDTH, high(PROBE_COLDEST)),
                                check(1, 0xFF)),
                        Versions.since(Releases.V1_3_1),
                        Evidence.VERIFIED);
            case FLUCTUATION ->
                new SettingForm(
                        mode.code,
                        "Probe changes suddenly",
                        List.of(Fields.whole(DELTA, "Change", "°C", 1, HOTTEST - PROBE_COLDEST), check(1, 0xFF)),
                        Versions.since(Releases.V1_3_1),
                        Evidence.VERIFIED);
            case MULTI_SAMPLE ->
                new SettingForm(
                        mode.code,
                        "Several samples per uplink",
                        List.of(
                                SENSOR.field(),
                                Fields.whole(SAMPLES, "Samples per uplink", "", 1, MAX_SAMPLES),
                                low(PROBE_COLDEST),
                                high(PROBE_COLDEST),
                                check(1, 0xFFFF),
                                new FieldSpec.Toggle(
                                        ALARM_ENABLED, "Send at once outside the limits", FieldValue.of(true))),
                        Versions.since(Releases.V1_3_1),
                        Evidence.DELIVERED);
        };
    }

    private static FieldSpec.Numeric low(int coldest) {
        return Fields.whole(LOW, "Low limit", "°C", coldest, HOTTEST);
    }

    private static FieldSpec.Numeric high(int coldest) {
        return Fields.whole(HIGH, "High limit", "°C", coldest, HOTTEST);
    }

    private static FieldSpec.Numeric check(int shortest, int longest) {
        return Fields.byDefault(60, Fields.whole(CHECK, "Check every", "s", shortest, longest));
    }
}
