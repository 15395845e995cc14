package dev.setpoint.domain.driver;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Everything that is particular to one device model. Drivers are pure and keep no state. */
public interface DeviceDriver {
    /** Returns the printed name, such as "LHT65N". */
    String model();

    /** Lists the settings in the order in which pages show them. */
    List<SettingSpec> settings();

    Pace pace();

    /** Returns how many characters the model's ids have: 16 for a DevEUI. */
    int idLength();

    /** Reads an uplink. It never throws, and never invents a value. */
    Decoded decode(Payload uplink, Instant receivedAt);

    /** Chooses the bytes for a value that its {@link SettingSpec} has validated. */
    Encoding encode(SettingKey key, SettingValue value, Firmware firmware);

    /** Returns the request for the version: the one command that may reach firmware that lacks it. */
    Payload versionRequest();

    /**
     * Returns the request that makes the device state a setting which is expected to have this value. It is empty
     * if the firmware may lack the request, if the answer would not show such a value, or if ordinary uplinks do.
     */
    Optional<Payload> readBack(SettingKey key, SettingValue expected, Firmware firmware);

    /** Tells which settings a downlink changes, whoever sent it. It never throws. */
    List<Effect> interpret(Payload downlink);

    /**
     * Tells whether an alarm could have caused the uplink that carried this measurement.
     *
     * @param held the settings that the device is believed to hold; one that is not known is absent
     */
    Optional<AlarmTraffic> alarmTraffic(Measurement measurement, Map<SettingKey, SettingValue> held);

    /** Refuses, with a {@link Problem}, valid values that cannot work together. */
    void checkTogether(Map<SettingKey, SettingValue> values);

    /** Puts a value in plain words, such as "every 10 min". The value may lack fields, or be out of range. */
    String describe(SettingKey key, SettingValue value);

    /** Chooses the bytes for a value that may have been validated for another model. */
    default Encoding encodeIfHeld(SettingKey key, SettingValue value, Firmware firmware) {
        return setting(key).filter(spec -> spec.isComplete(value)).isPresent()
                ? encode(key, value, firmware)
                : new Encoding.Unsupported("No firmware of the " + model() + " can hold this.");
    }

    default Optional<SettingSpec> setting(SettingKey key) {
        return settings().stream().filter(spec -> spec.key().equals(key)).findFirst();
    }
}
