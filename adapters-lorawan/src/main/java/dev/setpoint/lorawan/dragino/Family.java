package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.firmware.Versions;
import dev.setpoint.domain.setting.SettingKey;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the models of one version line have in common.
 *
 * @param name as its status frame or its console names it
 * @param extModes the modes that its frames can be in, and the versions that have each
 * @param commands every downlink that it is known to take
 */
record Family(
        String name,
        Dialect dialect,
        Duration factoryInterval,
        Map<ExtMode, Versions> extModes,
        List<SettingCodec> settings,
        List<ActionCodec> actions,
        List<CommandForm> commands) {
    /** The ways in which the same bytes are read. */
    enum Dialect {
        LHT65N,
        /** The LHT65N's measurements and log, without its alarm frames. */
        PIR,
        /** Bit 7 of byte 6 says that the cable is off, where the LHT65N marks a replayed record. */
        LHT65,
        /** Another layout altogether. */
        LHT52
    }

    Optional<ExtMode> extMode(int number) {
        return ExtMode.of(number).filter(extModes::containsKey);
    }

    Optional<SettingCodec> setting(SettingKey key) {
        for (SettingCodec codec : settings) {
            if (codec.spec().key().equals(key)) {
                return Optional.of(codec);
            }
        }
        return Optional.empty();
    }

    Optional<ActionCodec> action(String action) {
        return actions.stream()
                .filter(codec -> codec.spec().name().equals(action))
                .findFirst();
    }
}
