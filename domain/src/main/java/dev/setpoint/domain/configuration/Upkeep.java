package dev.setpoint.domain.configuration;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What Setpoint does for a device unasked.
 *
 * @param checkedAt when its settings were last due to be read back; null if they never were, or are due now
 * @param repairs when its drift was last repaired, oldest first
 * @param flagged whether it drifted once too often, and is left alone until someone asks for a value again
 * @param retired whether it is out of service, and gets nothing at all
 */
public record Upkeep(@Nullable Instant checkedAt, List<Instant> repairs, boolean flagged, boolean retired) {
    public static final Upkeep NONE = new Upkeep(null, List.of(), false, false);

    public static final int MAX_REPAIRS = 3;
    public static final Duration REPAIR_PERIOD = Duration.ofDays(30);

    public Upkeep {
        repairs = List.copyOf(repairs);
    }

    public Upkeep checked(@Nullable Instant at) {
        return new Upkeep(at, repairs, flagged, retired);
    }

    /** Counts a repair, or flags the device if that would be one too many. */
    public Upkeep drifted(Instant at) {
        List<Instant> recent =
                repairs.stream().filter(at.minus(REPAIR_PERIOD)::isBefore).toList();
        return recent.size() < MAX_REPAIRS
                ? new Upkeep(
                        checkedAt, Stream.concat(recent.stream(), Stream.of(at)).toList(), false, retired)
                : new Upkeep(checkedAt, recent, true, retired);
    }

    public Upkeep pardoned() {
        return flagged ? new Upkeep(checkedAt, List.of(), false, retired) : this;
    }

    public Upkeep retiring(boolean outOfService) {
        return new Upkeep(null, List.of(), false, outOfService);
    }
}
