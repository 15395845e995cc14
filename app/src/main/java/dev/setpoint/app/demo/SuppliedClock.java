package dev.setpoint.app.demo;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.function.Supplier;

/** A clock that asks someone else for the time. */
public final class SuppliedClock extends Clock {
    private final Supplier<Instant> time;
    private final ZoneId zone;

    public SuppliedClock(Supplier<Instant> time) {
        this(time, ZoneOffset.UTC);
    }

    private SuppliedClock(Supplier<Instant> time, ZoneId zone) {
        this.time = time;
        this.zone = zone;
    }

    /** Returns a clock that starts at a time, and runs so many times as fast as real time. */
    static Clock fast(Instant start, int speed) {
        long startedAt = System.nanoTime();
        return new SuppliedClock(
                () -> start.plus(Duration.ofNanos(System.nanoTime() - startedAt).multipliedBy(speed)));
    }

    @Override
    public Instant instant() {
        return time.get();
    }

    @Override
    public ZoneId getZone() {
        return zone;
    }

    @Override
    public Clock withZone(ZoneId other) {
        return new SuppliedClock(time, other);
    }
}
