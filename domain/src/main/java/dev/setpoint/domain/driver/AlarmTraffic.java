package dev.setpoint.domain.driver;

import java.time.Duration;

/**
 * Uplinks that an alarm may be causing, which look like a short interval.
 *
 * @param repeat the spacing of those uplinks
 * @param certain true if the known alarm is tripped; false if the alarm, or whether it is tripped, is not known
 */
public record AlarmTraffic(Duration repeat, boolean certain) {}
