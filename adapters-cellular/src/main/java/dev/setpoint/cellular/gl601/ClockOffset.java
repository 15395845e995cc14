package dev.setpoint.cellular.gl601;

import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.driver.Reception;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * How far a device's clock is ahead of UTC. It is kept as a setting that nobody can ask for.
 *
 * @param stated whether the device told it, as opposed to its frames' times suggesting it
 * @param zoneMinutes the offset without a stated daylight saving
 * @param daylightSaving whether the device may be an hour further ahead
 * @param summer whether it is
 */
record ClockOffset(boolean stated, int zoneMinutes, boolean daylightSaving, boolean summer) {
    static final SettingKey KEY = new SettingKey("clockOffset");
    static final ClockOffset NONE = new ClockOffset(false, 0, false, false);

    private static final String STATED = "stated";
    private static final String MINUTES = "minutes";
    private static final String DAYLIGHT_SAVING = "daylightSaving";
    private static final String SUMMER = "summer";

    private static final int QUARTER_MINUTES = 15;
    private static final int HOUR_MINUTES = 60;
    private static final int MAX_ZONE_MINUTES = 48 * QUARTER_MINUTES;
    private static final Duration TRANSIT = Duration.ofMinutes(2);
    private static final Duration MAX_AHEAD = Duration.ofMinutes(5);
    private static final Instant EARLIEST = Instant.parse("2015-01-01T00:00:00Z");

    static ClockOffset held(Reception reception) {
        return of(reception.held().getOrDefault(KEY, SettingValue.EMPTY));
    }

    static ClockOffset of(SettingValue value) {
        return new ClockOffset(
                value.isOn(STATED),
                value.number(MINUTES).map(BigDecimal::intValue).orElse(0),
                value.isOn(DAYLIGHT_SAVING),
                value.isOn(SUMMER));
    }

    /** Takes the fields of a TMA answer: a reserved one, the zone in quarter hours, and the daylight-saving switch. */
    Optional<ClockOffset> statedBy(List<String> fields) {
        if (fields.size() < 3 || !fields.get(1).matches("[+-]?[0-9]{1,2}")) {
            return Optional.empty();
        }
        int zone = Integer.parseInt(fields.get(1)) * QUARTER_MINUTES;
        boolean saving = !fields.get(2).matches("0?");
        return Math.abs(zone) > MAX_ZONE_MINUTES
                ? Optional.empty()
                : Optional.of(new ClockOffset(true, zone, saving, saving && minutes() == zone + HOUR_MINUTES));
    }

    /** Returns the offset that a frame which was sent at once shows, if it shows one that this allows. */
    Optional<ClockOffset> shownBy(long generated, Instant arrival) {
        long aheadSeconds = generated - arrival.getEpochSecond();
        long ahead = Math.round(aheadSeconds / (QUARTER_MINUTES * 60.0)) * QUARTER_MINUTES;
        if (Math.abs(aheadSeconds - ahead * 60) > TRANSIT.toSeconds()
                || ahead < -MAX_ZONE_MINUTES
                || ahead > MAX_ZONE_MINUTES + HOUR_MINUTES) {
            return Optional.empty();
        }
        if (!stated) {
            return Optional.of(new ClockOffset(false, (int) ahead, false, false));
        }
        return daylightSaving && (ahead == zoneMinutes || ahead == zoneMinutes + HOUR_MINUTES)
                ? Optional.of(new ClockOffset(true, zoneMinutes, true, ahead != zoneMinutes))
                : Optional.empty();
    }

    /** Converts a time of the device's. It is empty if the result cannot be right. */
    Optional<Instant> credible(long local, Instant arrival) {
        return Optional.of(Instant.ofEpochSecond(local).minus(Duration.ofMinutes(minutes())))
                .filter(time -> !time.isBefore(EARLIEST) && !time.isAfter(arrival.plus(MAX_AHEAD)));
    }

    Finding.Holds asFinding(Evidence evidence) {
        return new Finding.Holds(
                KEY,
                new SettingValue(Map.of(
                        STATED,
                        FieldValue.of(stated),
                        MINUTES,
                        FieldValue.of(zoneMinutes),
                        DAYLIGHT_SAVING,
                        FieldValue.of(daylightSaving),
                        SUMMER,
                        FieldValue.of(summer))),
                evidence);
    }

    String inWords() {
        int size = Math.abs(minutes());
        return size == 0
                ? "UTC"
                : String.format(
                        Locale.ROOT,
                        "UTC%s%02d:%02d",
                        minutes() < 0 ? "-" : "+",
                        size / HOUR_MINUTES,
                        size % HOUR_MINUTES);
    }

    private int minutes() {
        return zoneMinutes + (summer ? HOUR_MINUTES : 0);
    }
}
