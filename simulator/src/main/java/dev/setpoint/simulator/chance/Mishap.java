package dev.setpoint.simulator.chance;

import java.util.random.RandomGenerator;

/** Something that goes wrong on demand, by chance, or both. At first it never does. Thread-safe. */
public final class Mishap {
    private double probability;
    private int forced;

    /** Happens the next {@code times} times that it can. */
    public synchronized void next(int times) {
        if (times < 0) {
            throw new IllegalArgumentException("Times must not be negative: " + times);
        }
        forced = times;
    }

    public synchronized void withProbability(double probability) {
        if (!(probability >= 0 && probability <= 1)) {
            throw new IllegalArgumentException("A probability is from 0 to 1, not " + probability);
        }
        this.probability = probability;
    }

    public void always() {
        withProbability(1);
    }

    public synchronized void never() {
        probability = 0;
        forced = 0;
    }

    /** Decides one occasion. Each device brings its own dice, so that its luck does not depend on the others. */
    public synchronized boolean strikes(RandomGenerator dice) {
        if (forced > 0) {
            forced--;
            return true;
        }
        return probability > 0 && dice.nextDouble() < probability;
    }
}
