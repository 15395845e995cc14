package dev.setpoint.domain.gap;

import dev.setpoint.domain.action.Task;
import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.command.Hold;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.configuration.Link;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.driver.Encoding;
import dev.setpoint.domain.reading.Frame;
import dev.setpoint.domain.reading.FrameStore;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.reading.ReadingStore;
import dev.setpoint.domain.reading.TimeRange;
import dev.setpoint.domain.reconcile.Reconciler;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Follows a poll to its end, and decides what becomes of the gaps that it leaves. */
public final class PollReview {
    /** A duty cycle can put more than a minute between the frames of a reply. */
    static final Duration QUIET = Duration.ofMinutes(2);

    private static final Duration RECHECK = Duration.ofMinutes(10);
    private static final Duration RARE_RECHECK = Duration.ofHours(1);
    private static final int MAX_FRUITLESS_POLLS = 3;
    private static final int MAX_READINGS = 20_000;

    private final ReadingStore readings;
    private final FrameStore frames;
    private final LogMerge merge;

    public PollReview(ReadingStore readings, FrameStore frames, LogMerge merge) {
        this.readings = readings;
        this.frames = frames;
        this.merge = merge;
    }

    /** Returns the logbook without its poll if that is over, and else with the time at which to look again. */
    Logbook follow(Reconciler reconciler, Logbook book, Poll poll) {
        Device device = reconciler.device();
        Instant now = reconciler.now();
        Instant repliedAt = poll.repliedAt();
        if (repliedAt != null && now.isBefore(repliedAt.plus(QUIET))) {
            return book.due(repliedAt.plus(QUIET));
        }
        Logbook merged = merge.reply(reconciler, book, poll, true);
        if (device.twin().tasks().find(poll.task()).filter(Task::isOpen).isPresent()) {
            return later(reconciler, merged);
        }
        Logbook rest = merged.replacing(Gap.State.ASKED, gap -> stillOpen(device, gap, true));
        if (repliedAt == null) {
            return rest.moving(Gap.State.ASKED, afterNoReply(reconciler, poll)).with(null);
        }
        if (rest.in(Gap.State.ASKED).isEmpty() || !poll.anyRecords()) {
            return rest.moving(Gap.State.ASKED, Gap.State.EMPTY).with(null);
        }
        if (!isHeardAfter(device, repliedAt)) {
            // Only the next frame's counter tells whether the end of the reply was lost.
            return later(reconciler, rest);
        }
        boolean whole = noFrameLost(device, poll.askedAt(), repliedAt);
        return rest.replacing(
                        Gap.State.ASKED,
                        gap -> List.of(
                                whole && poll.covers(gap, rest.assumedOffset()) ? gap.in(Gap.State.EMPTY) : again(gap)))
                .with(null);
    }

    /** Lists what the stored readings leave of a gap. */
    List<Gap> stillOpen(Device device, Gap gap) {
        return stillOpen(device, gap, false);
    }

    private List<Gap> stillOpen(Device device, Gap gap, boolean polled) {
        List<Instant> times = readings
                .series(
                        device.tenant(),
                        device.key(),
                        Reading.OWN_CHANNEL,
                        new TimeRange(gap.after(), gap.before()),
                        MAX_READINGS)
                .stream()
                .map(Reading::at)
                .toList();
        List<Gap> rest = gap.without(times);
        return polled && !rest.equals(List.of(gap))
                ? rest.stream()
                        .map(part -> part.waitingAfter(0).in(gap.state()))
                        .toList()
                : rest;
    }

    private static Gap again(Gap gap) {
        int fruitless = gap.fruitlessPolls() + 1;
        return fruitless < MAX_FRUITLESS_POLLS ? gap.waitingAfter(fruitless) : gap.in(Gap.State.UNANSWERED);
    }

    /** The command has had its own retries, unless the device was out of reach all along. */
    private static Gap.State afterNoReply(Reconciler reconciler, Poll poll) {
        if (!(GapRepair.encoding(reconciler, poll.from(), poll.to()) instanceof Encoding.Bytes)) {
            return Gap.State.UNSUPPORTED;
        }
        return isHeardAfter(reconciler.device(), poll.askedAt()) ? Gap.State.UNANSWERED : Gap.State.WAITING;
    }

    private boolean noFrameLost(Device device, Instant askedAt, Instant repliedAt) {
        List<Frame> newestFirst = frames.list(device.tenant(), device.key(), Window.first(Window.MAX_LIMIT))
                .items();
        for (int index = 1; index < newestFirst.size(); index++) {
            Frame earlier = newestFirst.get(index);
            long step = newestFirst.get(index - 1).counter() - earlier.counter();
            if (earlier.at().isAfter(askedAt) && !earlier.at().isAfter(repliedAt) && (step > 1 || step < 0)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isHeardAfter(Device device, Instant time) {
        Link.LastUplink last = device.twin().link().lastUplink();
        return last != null && last.at().isAfter(time);
    }

    /** A reply makes it due by itself, so this only finds a poll that has been given up. None is while it waits for the allowance. */
    private static Logbook later(Reconciler reconciler, Logbook book) {
        Command open = reconciler.device().twin().outbox().open();
        boolean held = open != null && open.hold() != null && open.hold().kind() == Hold.Kind.ALLOWANCE;
        return book.due(reconciler
                .now()
                .plus(held || reconciler.assessed().isSilent(reconciler.now()) ? RARE_RECHECK : RECHECK));
    }
}
