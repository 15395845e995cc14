package dev.setpoint.app.demo;

import dev.setpoint.app.settings.StartupException;

/**
 * How much history the demo plays before it opens, and how fast it runs afterwards.
 *
 * @param speed simulated seconds to one real second
 */
public record DemoTempo(int days, int speed) {
    public static final int MAX_DAYS = 7;
    public static final int MAX_SPEED = 1200;

    public DemoTempo {
        if (days < 1 || days > MAX_DAYS) {
            throw new StartupException("--days must be from 1 to " + MAX_DAYS + ".");
        }
        if (speed < 1 || speed > MAX_SPEED) {
            throw new StartupException("--speed must be from 1 to " + MAX_SPEED + ".");
        }
    }
}
