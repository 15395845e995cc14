package dev.setpoint.domain.rollout;

import java.util.List;
import java.util.stream.IntStream;

/**
 * How the devices of one wave stand. Each is counted once.
 *
 * @param fellSilent those that were heard before the change and are silent now; they count as failures
 * @param excused those that say nothing about the change: they were silent before it, cannot take it, or wait for an upgrade
 */
public record WaveTally(long open, long succeeded, long failed, long fellSilent, long excused) {
    static final WaveTally NONE = new WaveTally(0, 0, 0, 0, 0);

    /** Sums up counts, and returns a tally for each wave. */
    static List<WaveTally> of(int waves, List<TargetStore.Count> counts) {
        return IntStream.range(0, waves)
                .mapToObj(wave -> counts.stream()
                        .filter(count -> count.wave() == wave)
                        .map(WaveTally::of)
                        .reduce(NONE, WaveTally::plus))
                .toList();
    }

    public long devices() {
        return counted() + excused;
    }

    public long failures() {
        return failed + fellSilent;
    }

    long settled() {
        return succeeded + failures();
    }

    long counted() {
        return settled() + open;
    }

    WaveTally plus(WaveTally other) {
        return new WaveTally(
                open + other.open,
                succeeded + other.succeeded,
                failed + other.failed,
                fellSilent + other.fellSilent,
                excused + other.excused);
    }

    /** Excuses all but so many of its failures. */
    WaveTally blamedFor(long atMost) {
        long silent = Math.min(fellSilent, atMost);
        long others = Math.min(failed, atMost - silent);
        return new WaveTally(open, succeeded, others, silent, excused + failures() - silent - others);
    }

    private static WaveTally of(TargetStore.Count count) {
        Outcome outcome = count.outcome();
        long devices = count.devices();
        if (count.isSilent() && !count.wasSilent() && outcome.exposesDevice()) {
            return new WaveTally(0, 0, 0, devices, 0);
        }
        if (outcome.kind() == Outcome.Kind.SUCCESS) {
            return new WaveTally(0, devices, 0, 0, 0);
        }
        boolean excused = count.wasSilent()
                || outcome.kind() == Outcome.Kind.NEUTRAL
                || outcome == Outcome.AWAITING_UPGRADE
                || (outcome == Outcome.HELD && count.isSilent());
        if (excused) {
            return new WaveTally(0, 0, 0, 0, devices);
        }
        return outcome.isOpen() ? new WaveTally(devices, 0, 0, 0, 0) : new WaveTally(0, 0, devices, 0, 0);
    }
}
