package dev.setpoint.app.simulation;

import java.time.Duration;
import java.util.List;
import java.util.random.RandomGenerator;

final class Luck {
    private Luck() {}

    static <T> T oneOf(RandomGenerator dice, List<T> choices) {
        return choices.get(dice.nextInt(choices.size()));
    }

    /** Decides whether something that comes about so often comes in this step. */
    static boolean onceIn(RandomGenerator dice, Duration period) {
        return dice.nextLong(period.toSeconds() / Timetable.STEP.toSeconds()) == 0;
    }
}
