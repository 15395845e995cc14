package dev.setpoint.persistence.sql;

import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** A time that both databases keep alike: whole milliseconds, in the years 1 to 9999. */
public final class StorableTime {

    private static final Instant EARLIEST = Instant.parse("0001-01-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse("9999-12-31T23:59:59Z");

    private StorableTime() {}

    /** Cuts rather than rounds, so that a stored time is never later than the event. */
    public static Instant of(Instant time) {
        if (time.isBefore(EARLIEST)) {
            return EARLIEST;
        }
        return time.isAfter(LATEST) ? LATEST : time.truncatedTo(ChronoUnit.MILLIS);
    }
}
