package dev.setpoint.domain.timing;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.Optional;

/** Turns times on the wall into instants, on the two days a year on which one may not exist or may come twice. */
final class WallClock {
    private WallClock() {}

    /** Returns when the clock first shows this time, or jumps over it. */
    static Instant first(LocalDateTime time, ZoneId zone) {
        return jumpOver(time, zone)
                .orElseGet(() -> time.atZone(zone).withEarlierOffsetAtOverlap().toInstant());
    }

    /** Returns when the clock last shows this time, or jumps over it. */
    static Instant last(LocalDateTime time, ZoneId zone) {
        return jumpOver(time, zone)
                .orElseGet(() -> time.atZone(zone).withLaterOffsetAtOverlap().toInstant());
    }

    private static Optional<Instant> jumpOver(LocalDateTime time, ZoneId zone) {
        return Optional.ofNullable(zone.getRules().getTransition(time))
                .filter(ZoneOffsetTransition::isGap)
                .map(ZoneOffsetTransition::getInstant);
    }
}
