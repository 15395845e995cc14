package dev.setpoint.domain.gap;

import dev.setpoint.domain.cadence.Cadence;
import dev.setpoint.domain.configuration.Link;
import dev.setpoint.domain.configuration.Twin;
import dev.setpoint.domain.driver.Pace;
import dev.setpoint.domain.network.NetworkEvent;
import dev.setpoint.domain.timing.Stretch;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A time in which a device's readings did not arrive.
 *
 * @param after when it was last heard before
 * @param before when it was heard again
 * @param interval the time between its readings
 * @param fruitlessPolls how many polls in a row have brought none of them
 */
public record Gap(Instant after, Instant before, Duration interval, State state, int fruitlessPolls) {
    /** How far its repair has got. */
    public enum State {
        WAITING("Waiting to ask the device"),
        ASKED("The device is being asked"),
        EMPTY("The device has no records of it"),
        UNANSWERED("The device's records did not arrive"),
        UNSUPPORTED("The firmware is not known to have a log that can be polled"),
        OVERWRITTEN("Too old to be in the device's log");

        private final String label;

        State(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        boolean isOpen() {
            return this == WAITING || this == ASKED;
        }
    }

    /**
     * Returns the gap that an uplink ends. It takes both signs: a reading was due meanwhile, and the frame counter does
     * not show that the device sent nothing.
     *
     * @param twin as it was before the uplink
     */
    public static Optional<Gap> endedBy(NetworkEvent.Uplink uplink, Twin twin, Pace pace) {
        Link link = twin.link();
        Link.LastUplink last = link.lastUplink();
        if (last == null || !link.isNewest(uplink.at())) {
            return Optional.empty();
        }
        boolean counts = link.countsOn(uplink) && !link.revealsRestart(uplink);
        // Without a counter to go by, the factory's interval is too weak a guess.
        if (counts
                ? uplink.counter() == last.counter() + 1
                : twin.knownInterval(pace).isEmpty() && last.counter() == 0) {
            return Optional.empty();
        }
        // A shorter interval may have arrived just before contact was lost.
        Duration known = twin.interval(pace);
        Duration interval =
                Collections.min(List.of(known, twin.desiredInterval(pace).orElse(known)));
        Instant beat =
                Optional.ofNullable(twin.cadence().last()).map(Cadence.Beat::at).orElse(last.at());
        Instant lastDue = beat.plus(
                interval.multipliedBy(Duration.between(beat, last.at()).dividedBy(interval)));
        return isMoreThan(interval, lastDue, uplink.at())
                ? Optional.of(new Gap(beat, uplink.at(), interval, State.WAITING, 0))
                : Optional.empty();
    }

    /** Lists the parts of it that the readings at these times, oldest first, leave open. */
    List<Gap> without(List<Instant> readings) {
        List<Gap> rest = new ArrayList<>();
        Instant previous = after;
        for (Instant next : Stream.concat(readings.stream(), Stream.of(before)).toList()) {
            if (isMoreThan(interval, previous, next)) {
                rest.add(new Gap(previous, next, interval, state, fruitlessPolls));
            }
            previous = next;
        }
        return rest;
    }

    Gap in(State next) {
        return new Gap(after, before, interval, next, fruitlessPolls);
    }

    Gap waitingAfter(int fruitless) {
        return new Gap(after, before, interval, State.WAITING, fruitless);
    }

    boolean overlaps(Stretch stretch) {
        return after.isBefore(stretch.end()) && before.isAfter(stretch.start());
    }

    /** Allows for jitter, and for a timer that runs slow. */
    private static boolean isMoreThan(Duration interval, Instant from, Instant to) {
        return from.plus(interval).plus(interval.dividedBy(20)).plusSeconds(2).isBefore(to);
    }
}
