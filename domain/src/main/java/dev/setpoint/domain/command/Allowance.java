package dev.setpoint.domain.command;

import dev.setpoint.domain.common.Times;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** When a device's recent downlinks went out, oldest first. A daily limit applies to any 24 hours. */
public record Allowance(List<Instant> spent) {
    public static final Allowance UNSPENT = new Allowance(List.of());
    public static final int MAX_DAILY_LIMIT = 1000;

    private static final Duration DAY = Duration.ofDays(1);

    public Allowance {
        spent = spent.isEmpty() ? List.of() : spent.stream().sorted().toList();
    }

    /** Returns the part of a daily limit that Setpoint may use up for what nobody asked for: half. */
    public static @Nullable Integer forRoutine(@Nullable Integer dailyLimit) {
        return dailyLimit == null ? null : Integer.valueOf(Math.max(1, dailyLimit / 2));
    }

    public Allowance spend(Instant at) {
        Stream<Instant> recent =
                spent.stream().skip(Math.max(0, spent.size() - MAX_DAILY_LIMIT)).filter(at.minus(DAY)::isBefore);
        return new Allowance(Stream.concat(recent, Stream.of(at)).toList());
    }

    /** Leaves out the downlinks that no longer count at a time. */
    public Allowance countingAt(Instant at) {
        return spent.isEmpty()
                ? this
                : new Allowance(spent.stream().filter(at.minus(DAY)::isBefore).toList());
    }

    public Allowance refund(Instant at) {
        List<Instant> rest = new ArrayList<>(spent);
        rest.remove(at);
        return new Allowance(rest);
    }

    /** Returns the first time, from now on, at which one more downlink fits within the limit. */
    public Instant nextSlot(@Nullable Integer dailyLimit, Instant now) {
        if (dailyLimit == null || spent.size() < dailyLimit) {
            return now;
        }
        return Times.later(now, spent.get(spent.size() - dailyLimit).plus(DAY));
    }
}
