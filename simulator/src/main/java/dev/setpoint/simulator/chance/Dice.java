package dev.setpoint.simulator.chance;

import java.util.SplittableRandom;

/** Derives a random stream for each part of a simulation, so that adding one part does not change another's luck. */
public final class Dice {
    private Dice() {}

    public static SplittableRandom of(long seed, String owner) {
        long mixed = seed;
        for (int i = 0; i < owner.length(); i++) {
            mixed = new SplittableRandom(mixed).nextLong() + owner.charAt(i);
        }
        return new SplittableRandom(mixed);
    }
}
