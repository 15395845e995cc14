package dev.setpoint.lorawan.mqtt;

import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;

/** The pauses between attempts to connect. */
record Backoff(Duration first, Duration longest) {
    private static final int MAX_DOUBLINGS = 20;

    /** Takes up to a quarter off at random, so that nodes which lost a broker together do not return together. */
    Duration pause(int earlierFailures) {
        long full = Math.min(first.toMillis() << Math.min(earlierFailures, MAX_DOUBLINGS), longest.toMillis());
        return Duration.ofMillis(full - ThreadLocalRandom.current().nextLong(full / 4 + 1));
    }
}
