package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.driver.Gauge;
import dev.setpoint.domain.driver.Limits;
import dev.setpoint.domain.driver.Programme;
import dev.setpoint.domain.driver.Wakeup;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.firmware.Versions;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Sets a device to wake up for an alarm policy: by {@code AA}, by {@code A5}, or on each edge of a contact. */
final class Programmes {
    private static final Gauge BUILT_IN =
            new Gauge("its built-in sensor", AlarmForms.BUILT_IN_COLDEST, AlarmForms.HOTTEST, 0);
    private static final Gauge PROBE = new Gauge("its probe", AlarmForms.PROBE_COLDEST, AlarmForms.HOTTEST, 2);

    /** The command has one byte for its seconds. */
    private static final Duration LONGEST_PROBE_CHECK = Duration.ofMinutes(4);

    private Programmes() {}

    static Programme of(Family family, Wakeup wakeup, Firmware firmware, Map<SettingKey, SettingValue> prospects) {
        Limits limits = wakeup.limits();
        if (limits.channel() != Reading.OWN_CHANNEL) {
            return Programme.none("This model has no slots.");
        }
        if (limits.metric() == Metric.CONTACT) {
            return onContact(family, firmware, prospects.getOrDefault(ExternalSensorCodec.KEY, SettingValue.EMPTY));
        }
        SettingCodec alarm = family.setting(AlarmCodec.KEY).orElse(null);
        if (alarm == null || !limits.metric().isTemperature()) {
            return Programme.none("No alarm on this quantity is known for this model.");
        }
        if (alarm instanceof CableAlarmCodec) {
            return Programme.none("Only a cable can set this model's alarm.");
        }
        if (limits.metric() == Metric.TEMPERATURE) {
            return BUILT_IN.fit(limits, band -> onLimits(AlarmMode.BUILT_IN, band, wakeup.checkPeriod()));
        }
        // The built-in sensor is no stand-in: it usually hangs outside the fridge.
        return firmware.has(Releases.V1_3_1) == Firmware.Has.YES
                ? PROBE.fit(
                        limits,
                        band -> onLimits(
                                AlarmMode.PROBE,
                                band,
                                Collections.min(List.of(wakeup.checkPeriod(), LONGEST_PROBE_CHECK))))
                : Programme.none("An alarm on the probe needs firmware " + Releases.V1_3_1 + " or later.");
    }

    private static Programme onLimits(AlarmMode mode, Gauge.Band band, Duration check) {
        SettingValue alarm = mode.value()
                .with(AlarmForms.LOW, FieldValue.of(band.low()))
                .with(AlarmForms.HIGH, FieldValue.of(band.high()))
                .with(AlarmForms.CHECK, FieldValue.of(check.toSeconds()));
        return new Programme(
                Map.of(AlarmCodec.KEY, alarm),
                "Reports every " + Words.duration(check) + " while " + band.inWords() + ".",
                band.leftToServer(),
                check);
    }

    /** It never changes the mode of the socket: a wide selector would cost every fridge the readings of its probe. */
    private static Programme onContact(Family family, Firmware firmware, SettingValue sensor) {
        Versions versions = family.extModes().get(ExtMode.CONTACT);
        if (versions == null
                || family.setting(ExternalSensorCodec.KEY).isEmpty()
                || firmware.has(versions) != Firmware.Has.YES) {
            return Programme.none("No way is known to set up a contact on this firmware.");
        }
        return ExtMode.of(sensor).equals(Optional.of(ExtMode.CONTACT))
                ? new Programme(
                        Map.of(ExternalSensorCodec.KEY, ExternalSensorCodec.onBothEdges()),
                        "Reports whenever its contact opens or closes.",
                        List.of(),
                        Duration.ZERO)
                : Programme.none("Its external sensor is not known to be a contact. Set that first.");
    }
}
