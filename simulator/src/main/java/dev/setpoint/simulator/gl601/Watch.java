package dev.setpoint.simulator.gl601;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;

/** Follows one quantity against its limits, and says when a report is due. */
final class Watch {
    enum Level {
        NORMAL(0),
        LOW(1),
        HIGH(2);

        /** The event code of record 79H; those of 80H count in the same order. */
        final int code;

        Level(int code) {
            this.code = code;
        }
    }

    private Level seen = Level.NORMAL;
    private Level reported = Level.NORMAL;
    private Instant seenSince = Instant.EPOCH;
    private Instant sampledAt = Instant.EPOCH;
    private Instant reportedAt = Instant.EPOCH;

    /** The level to report now, if any. The sensor gives tenths, and is read only once its interval has passed. */
    Optional<Level> check(Instant now, Limits limits, Duration checkInterval, Supplier<OptionalInt> sensor) {
        boolean changed = false;
        if (hasPassed(checkInterval, sampledAt, now)) {
            sampledAt = now;
            changed = sample(now, limits, sensor.get());
        }
        boolean repeats =
                reported != Level.NORMAL && !limits.repeat().isZero() && hasPassed(limits.repeat(), reportedAt, now);
        if (!changed && !repeats) {
            return Optional.empty();
        }
        reportedAt = now;
        return Optional.of(reported);
    }

    /** True if the alarm state changed. With no reading, an alarm neither begins nor ends. */
    private boolean sample(Instant now, Limits limits, OptionalInt tenths) {
        Level level = tenths.isPresent() ? levelOf(tenths.getAsInt(), limits) : reported;
        if (level != seen) {
            seen = level;
            seenSince = now;
        }
        boolean confirmed = level == Level.NORMAL || hasPassed(limits.validity(), seenSince, now);
        if (level == reported || !confirmed) {
            return false;
        }
        reported = level;
        return true;
    }

    private static Level levelOf(int tenths, Limits limits) {
        if (tenths < limits.low() * 10) {
            return Level.LOW;
        }
        return tenths > limits.high() * 10 ? Level.HIGH : Level.NORMAL;
    }

    private static boolean hasPassed(Duration span, Instant since, Instant now) {
        return !now.isBefore(since.plus(span));
    }
}
