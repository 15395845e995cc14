package dev.setpoint.domain.configuration;

import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.network.NetworkEvent;
import dev.setpoint.domain.network.Route;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The newest that was heard over the air.
 *
 * @param restartedAt the last join, or other sign of a restart
 */
public record Link(
        @Nullable LastUplink lastUplink, @Nullable Instant restartedAt) {
    public static final Link SILENT = new Link(null, null);

    /** A device repeats a confirmed frame for a few minutes at most. */
    private static final Duration REPEAT_WINDOW = Duration.ofMinutes(10);

    /** The newest frame. Its fingerprint is the hash code of its payload's hex. */
    public record LastUplink(
            Instant at,
            long counter,
            int fingerprint,
            @Nullable Integer session,
            boolean confirmed,
            @Nullable Route route) {}

    public Optional<Instant> lastSeen() {
        return Optional.ofNullable(lastUplink == null ? restartedAt : Times.later(lastUplink.at(), restartedAt));
    }

    public @Nullable Route route() {
        return lastUplink == null ? null : lastUplink.route();
    }

    public boolean asksForAcks() {
        return lastUplink != null && lastUplink.confirmed();
    }

    public boolean isNewest(Instant at) {
        return lastUplink == null || at.isAfter(lastUplink.at());
    }

    /** Tells whether a frame is the newest one over again. */
    public boolean repeats(NetworkEvent.Uplink uplink) {
        return lastUplink != null
                && isSameSession(lastUplink)
                && uplink.counter() == lastUplink.counter()
                && uplink.payload().hex().hashCode() == lastUplink.fingerprint()
                && Duration.between(lastUplink.at(), uplink.at()).abs().compareTo(REPEAT_WINDOW) < 0
                // Without a counter that moves, equal bytes at another time are a new measurement.
                && (uplink.counter() > 0 || uplink.at().equals(lastUplink.at()));
    }

    /** Tells whether a frame's counter or session has started again, although no join was reported. */
    public boolean revealsRestart(NetworkEvent.Uplink uplink) {
        return lastUplink != null
                && isSameSession(lastUplink)
                && isNewest(uplink.at())
                && (uplink.counter() < lastUplink.counter()
                        || differ(lastUplink.session(), uplink.radio().session()));
    }

    /** Tells whether a frame follows the newest by its counter, whatever its time says. */
    public boolean countsOn(NetworkEvent.Uplink uplink) {
        return lastUplink != null && isSameSession(lastUplink) && uplink.counter() > lastUplink.counter();
    }

    public Link after(NetworkEvent.Uplink uplink) {
        return new Link(
                new LastUplink(
                        uplink.at(),
                        uplink.counter(),
                        uplink.payload().hex().hashCode(),
                        uplink.radio().session(),
                        uplink.radio().isConfirmed(),
                        uplink.radio().route()),
                restartedAt);
    }

    /** For a device that dials in, whose frames have no order to follow. */
    public Link heardAt(Instant at) {
        return new Link(new LastUplink(at, 0, 0, null, false, null), restartedAt);
    }

    private boolean isSameSession(LastUplink last) {
        return restartedAt == null || !last.at().isBefore(restartedAt);
    }

    private static boolean differ(@Nullable Integer one, @Nullable Integer other) {
        return one != null && other != null && !one.equals(other);
    }
}
