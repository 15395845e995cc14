package dev.setpoint.domain.driver;

import dev.setpoint.domain.action.Action;
import dev.setpoint.domain.action.ActionSpec;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Everything that is particular to one device model. Drivers are pure and keep no state. The defaults stand for
 * a model that lacks the feature.
 */
public interface DeviceDriver {
    /** Returns the printed name, such as "LHT65N". */
    String model();

    /** Returns the name that an imported file may put before the model's, such as "Dragino". */
    default Optional<String> maker() {
        return Optional.empty();
    }

    /** Lists the settings in the order in which pages show them. */
    List<SettingSpec> settings();

    default List<ActionSpec> actions() {
        return List.of();
    }

    Pace pace();

    /** Returns how many characters the model's ids have: 16 for a DevEUI, 15 for an IMEI. */
    int idLength();

    default Optional<Console> console() {
        return Optional.empty();
    }

    /** Returns empty for a model that is reached through a network server. */
    default Optional<DialIn> dialIn() {
        return Optional.empty();
    }

    /** Returns empty for a model that cannot be asked for past readings. */
    default Optional<DeviceLog> log() {
        return Optional.empty();
    }

    /** Reads an uplink. It never throws, and never invents a value. */
    Decoded decode(Payload uplink, Reception reception);

    /** Chooses the bytes for a value that its {@link SettingSpec} has validated. */
    Encoding encode(SettingKey key, SettingValue value, Firmware firmware);

    /**
     * Chooses the bytes for a valid value, on a model whose command for it carries other settings too.
     *
     * @param desired every setting that is managed
     * @param held the settings that the device is believed to hold; one that is not known is absent
     */
    default Encoding encodeAmong(
            SettingKey key,
            SettingValue value,
            Map<SettingKey, SettingValue> desired,
            Map<SettingKey, SettingValue> held,
            Firmware firmware) {
        return encode(key, value, firmware);
    }

    /** Chooses the bytes for an action that may have been validated for another model. */
    default Encoding encode(Action action, Occasion occasion) {
        return new Encoding.Unsupported("The " + model() + " has no such action.");
    }

    /** Refuses, with a {@link Problem}, parameters that are valid one by one, yet on no firmware of this model together. */
    default void check(Action action) {}

    /** Tells whether an uplink is the answer that an action asks for. */
    default boolean answers(Action action, Decoded uplink) {
        return false;
    }

    /** Returns the request for the version, if the model has one: the one command that may reach firmware that lacks it. */
    default Optional<Payload> versionRequest() {
        return Optional.empty();
    }

    /**
     * Returns the request that makes the device state a setting which is expected to have this value. It is empty if the
     * firmware may lack the request, if the answer would not show such a value, or if ordinary uplinks do. On a model that dials in, nothing may be expected: the value is then empty.
     */
    default Optional<Payload> readBack(SettingKey key, SettingValue expected, Firmware firmware) {
        return Optional.empty();
    }

    /** Tells whether a device that holds a value is sure to show it before long, by itself or in a read-back. */
    boolean willShow(SettingKey key, SettingValue value, Firmware firmware);

    /** Tells which settings a downlink changes, whoever sent it. It never throws. */
    List<Effect> interpret(Payload downlink);

    Explanation explainUplink(Payload uplink, Instant receivedAt);

    Explanation explainDownlink(Payload downlink);

    /**
     * Tells whether an alarm could have caused the uplink that carried this measurement.
     *
     * @param held the settings that the device is believed to hold; one that is not known is absent
     */
    default Optional<AlarmTraffic> alarmTraffic(Measurement measurement, Map<SettingKey, SettingValue> held) {
        return Optional.empty();
    }

    /**
     * Returns the best way to have the device wake up for an alarm policy.
     *
     * @param firmware an exact version, or else {@link Firmware#newest()}
     * @param prospects the desired settings, over the last known ones; one that is neither is absent
     */
    default Programme programme(Wakeup wakeup, Firmware firmware, Map<SettingKey, SettingValue> prospects) {
        return Programme.none("The " + model() + " has no alarm that Setpoint can set.");
    }

    /** Returns the setting whose mode says what is plugged in, if the settings of a programme depend on that. */
    default Optional<SettingKey> socket() {
        return Optional.empty();
    }

    /** Returns what takes the place of a programme's value when nothing wants that any more; empty if it may stay. */
    default Optional<SettingValue> switchedOff(SettingKey key, SettingValue programmed) {
        return Optional.empty();
    }

    /**
     * Tells whether a device with these settings should report a temperature from its probe or, on another channel, from that slot.
     *
     * @param held the last known settings; one that is not known is absent, and is taken to be unchanged
     */
    default boolean expectsProbe(int channel, Map<SettingKey, SettingValue> held) {
        return false;
    }

    /** Lists the pairs of these values that cannot work together. */
    default List<Conflict> conflicts(Map<SettingKey, SettingValue> values) {
        return List.of();
    }

    /** Puts a value in plain words, such as "every 10 min". The value may lack fields, or be out of range. */
    String describe(SettingKey key, SettingValue value);

    /** Puts one of its valid actions in plain words, such as "Set the counter to 60". */
    default String describe(Action action) {
        return action.name();
    }

    /** Chooses the bytes for a value that may have been validated for another model. */
    default Encoding encodeIfHeld(SettingKey key, SettingValue value, Firmware firmware) {
        return setting(key).filter(spec -> spec.isComplete(value)).isPresent()
                ? encode(key, value, firmware)
                : new Encoding.Unsupported("No firmware of the " + model() + " is known to hold this.");
    }

    default Optional<SettingSpec> setting(SettingKey key) {
        for (SettingSpec spec : settings()) {
            if (spec.key().equals(key)) {
                return Optional.of(spec);
            }
        }
        return Optional.empty();
    }

    default Optional<ActionSpec> action(String name) {
        return actions().stream().filter(spec -> spec.name().equals(name)).findFirst();
    }
}
