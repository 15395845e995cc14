package dev.setpoint.simulator.server;

import dev.setpoint.simulator.chance.Dice;
import dev.setpoint.simulator.http.Outbox;
import dev.setpoint.simulator.time.Timeline;
import java.time.Instant;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.random.RandomGenerator;

/** What all servers of one simulation share. */
public record World(Timeline timeline, Outbox outbox, long seed) {

    public Instant now() {
        return timeline.now();
    }

    public SplittableRandom dice(String owner) {
        return Dice.of(seed, owner);
    }

    /** The same for the same seed and owner. */
    public String uuid(String owner) {
        return uuid(dice(owner));
    }

    /** Of version 4. */
    public static String uuid(RandomGenerator dice) {
        return new UUID((dice.nextLong() & ~0xF000L) | 0x4000L, (dice.nextLong() >>> 2) | Long.MIN_VALUE).toString();
    }
}
