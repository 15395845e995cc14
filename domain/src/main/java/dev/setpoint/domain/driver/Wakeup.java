package dev.setpoint.domain.driver;

import java.time.Duration;

/**
 * What an alarm policy asks of a device: to report by itself when a quantity leaves its limits, and while it stays out.
 * The server counts the delay from the first such report, so the device must not wait it out as well.
 *
 * @param delay how long a breach may last, which tells how often it is worth looking
 */
public record Wakeup(Limits limits, Duration delay) {
    private static final int SLOWEST_CHECK_MINUTES = 5;

    /** Returns a third of the delay in whole minutes, from one to five. Each check costs battery, and in a breach airtime too. */
    public Duration checkPeriod() {
        return Duration.ofMinutes(
                Math.max(1, Math.min(SLOWEST_CHECK_MINUTES, delay.dividedBy(3).toMinutes())));
    }
}
