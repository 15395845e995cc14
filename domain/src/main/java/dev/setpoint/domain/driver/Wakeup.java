package dev.setpoint.domain.driver;

import java.time.Duration;

/**
 * What an alarm policy asks of a device: to report by itself when a quantity leaves its limits, and while it stays out.
 * The server counts the delay from the first such report, so the device must not wait it out as well.
 *
 * @param delay how long a breach may last, which tells how often it is worth looking
 */
public record Wakeup(Limits limits, Duration delay) {}
