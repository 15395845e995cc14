package dev.setpoint.domain.gap;

import static java.util.stream.Collectors.toSet;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.action.Task;
import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.command.Purpose;
import dev.setpoint.domain.configuration.Twin;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.reconcile.Reconciler;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes down gaps and merges log records, inside the transaction that brings them. */
public final class LogIntake {
    /** Lets frames that were overtaken arrive, yet has the poll queued before the device next listens. */
    private static final Duration GRACE = Duration.ofSeconds(30);

    private final GapStore store;
    private final LogMerge merge;

    public LogIntake(GapStore store, LogMerge merge) {
        this.store = store;
        this.merge = merge;
    }

    /** The live readings of the same batch must have been stored, and its devices not yet. */
    public void take(TenantId tenant, LogNews news) {
        if (news.items().isEmpty()) {
            return;
        }
        Set<DeviceKey> devices =
                news.items().stream().map(item -> item.device().device().key()).collect(toSet());
        Map<DeviceKey, Logbook> books = new HashMap<>(store.logbooks(tenant, devices));
        for (LogNews.Item item : news.items()) {
            DeviceKey key = item.device().device().key();
            Logbook book = books.getOrDefault(key, Logbook.BLANK);
            books.put(
                    key,
                    item instanceof LogNews.Lapse lapse
                            ? noting(book, lapse.gap())
                            : merging(book, (LogNews.Records) item));
        }
        store.save(tenant, books);
    }

    public void addUnlessRecovered(TenantId tenant, List<Reading> live) {
        merge.addUnlessRecovered(tenant, live);
    }

    private static Logbook noting(Logbook book, Gap gap) {
        return book.and(gap)
                .dueBy(gap.before()
                        .plus(Collections.min(List.of(GRACE, gap.interval().dividedBy(2)))));
    }

    private Logbook merging(Logbook book, LogNews.Records frame) {
        Poll poll = book.poll();
        if (poll == null || !frame.reply() || !mayHaveArrived(poll, frame.device())) {
            return merge.unasked(frame.device(), book, frame.records());
        }
        return merge.reply(frame.device(), book, poll.replied(frame.at(), frame.records()), false)
                .due(frame.at().plus(PollReview.QUIET));
    }

    /** Until then, a reply is to an operator's poll. */
    private static boolean mayHaveArrived(Poll poll, Reconciler device) {
        Twin twin = device.device().twin();
        Command open = twin.outbox().open();
        return twin.tasks().find(poll.task()).filter(Task::isOpen).isEmpty()
                || (open != null
                        && open.purpose() instanceof Purpose.Perform perform
                        && perform.task().equals(poll.task())
                        && (open.status() != CommandStatus.QUEUED || open.attempts() > 0));
    }
}
