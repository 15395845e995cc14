package dev.setpoint.cellular.gl601;

import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;

/** Settings for tests. */
final class Values {
    static final Gl601Driver DRIVER = new Gl601Driver();
    static final Firmware UNKNOWN = new Firmware.Unknown();
    static final SettingKey INTERNAL = new SettingKey("internalAlarm");
    static final SettingKey SENSOR = new SettingKey("slot3Sensor");
    static final SettingKey TEMPERATURE = new SettingKey("slot3Temperature");
    static final SettingKey HUMIDITY = new SettingKey("slot3Humidity");
    static final SettingValue OFF = SettingValue.ofMode("off");
    static final SettingValue WTH301 = sensorOf("wth301");
    static final SettingValue EDDYSTONE = sensorOf("eddystone");
    static final SettingValue COLD =
            valid(TEMPERATURE, Map.of("low", 2, "high", 8, "validitySeconds", 10, "repeatSeconds", 300));
    static final SettingValue DAMP = valid(HUMIDITY, Map.of("low", 30, "high", 70));
    static final String SLOT_IN_USE = "33,7805412A9C0E,1,2,8,10,300,1,30,70,2,0,5";

    private Values() {}

    static SettingValue valid(SettingKey key, Map<String, Number> numbers) {
        Map<String, FieldValue> fields = new HashMap<>();
        numbers.forEach((name, number) -> fields.put(name, FieldValue.of(new BigDecimal(number.toString()))));
        return DRIVER.setting(key).orElseThrow().validate(new SettingValue(fields));
    }

    static Finding.Holds verified(SettingKey key, SettingValue value) {
        return new Finding.Holds(key, value, Evidence.VERIFIED);
    }

    private static SettingValue sensorOf(String mode) {
        return DRIVER.setting(SENSOR)
                .orElseThrow()
                .validate(SettingValue.ofMode(mode).with("mac", FieldValue.of("78:05:41:2a:9c:0e")));
    }
}
