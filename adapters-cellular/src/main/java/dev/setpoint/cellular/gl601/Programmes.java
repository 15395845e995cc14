package dev.setpoint.cellular.gl601;

import static java.util.stream.Collectors.toMap;

import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.driver.Gauge;
import dev.setpoint.domain.driver.Limits;
import dev.setpoint.domain.driver.Programme;
import dev.setpoint.domain.driver.Wakeup;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sets a tracker to wake up for an alarm policy: by ITMP for its own sensor, and by ETH for those in its slots. */
final class Programmes {
    /** It reports a breach once. Where it wakes early, only a repeat tells that the policy's own limit has been passed too. */
    private static final Duration REPEAT = Duration.ofMinutes(5);

    private Programmes() {}

    static Programme of(Wakeup wakeup, Map<SettingKey, SettingValue> prospects) {
        Limits limits = wakeup.limits();
        List<Slot> slots =
                Slot.ALL.stream().filter(slot -> limits.covers(slot.channel())).toList();
        String sensor = slots.size() == 1 ? "the sensor in slot " + slots.get(0).number() : "the sensor in a slot";
        if (limits.metric() == Metric.TEMPERATURE) {
            List<SettingKey> keys = slots.isEmpty()
                    ? List.of(Settings.INTERNAL_ALARM)
                    : slots.stream().map(Slot::temperature).toList();
            Duration check = wakeup.checkPeriod();
            return new Gauge(slots.isEmpty() ? "its internal sensor" : sensor, -40, 80, 0)
                    .fit(
                            limits,
                            band -> programme(
                                    keys,
                                    AlarmLayout.waking(band, REPEAT)
                                            .with(AlarmLayout.CHECK, FieldValue.of(check.toSeconds())),
                                    band,
                                    check));
        }
        if (limits.metric() == Metric.HUMIDITY && !slots.isEmpty()) {
            return new Gauge(sensor, 0, 100, 0)
                    .fit(
                            limits,
                            band -> programme(
                                    slots.stream().map(Slot::humidity).toList(),
                                    AlarmLayout.waking(band, REPEAT),
                                    band,
                                    slowestCheck(slots, prospects)));
        }
        return Programme.none("The GL601 has no alarm on this quantity.");
    }

    private static Programme programme(
            List<SettingKey> keys, SettingValue alarm, Gauge.Band band, @Nullable Duration check) {
        return new Programme(
                keys.stream().collect(toMap(key -> key, key -> alarm)),
                "Reports when " + band.inWords() + ", every " + Words.duration(REPEAT)
                        + " while it stays so, and when it is back.",
                band.leftToServer(),
                check == null || band.exact() ? check : check.plus(REPEAT));
    }

    /** A slot has one check interval, which belongs to its temperature alarm. Returns null unless each is known. */
    private static @Nullable Duration slowestCheck(List<Slot> slots, Map<SettingKey, SettingValue> prospects) {
        List<Duration> known = slots.stream()
                .flatMap(slot ->
                        prospects
                                .getOrDefault(slot.temperature(), SettingValue.EMPTY)
                                .number(AlarmLayout.CHECK)
                                .stream())
                .map(seconds -> Duration.ofSeconds(seconds.longValue()))
                .toList();
        return known.size() == slots.size() ? Collections.max(known) : null;
    }
}
