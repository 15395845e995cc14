package dev.setpoint.domain.command;

import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.driver.Payload;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A command and its progress.
 *
 * @param handovers how often it was offered to the network server, which makes each reference unique
 * @param attempts how often it was transmitted without success
 * @param handover the current stay with the network server
 * @param dueAt when to look at it again, or null while only an event can move it
 * @param ending the status that it takes once it is withdrawn or has settled; null while it is wanted
 */
public record Command(
        Order order,
        CommandStatus status,
        int handovers,
        int attempts,
        @Nullable Handover handover,
        @Nullable Hold hold,
        @Nullable Instant dueAt,
        @Nullable CommandStatus ending,
        List<TimelineEntry> timeline) {

    private static final int MAX_TIMELINE = 100;

    public Command {
        timeline = List.copyOf(timeline);
    }

    public static Command queued(Order order) {
        return new Command(order, CommandStatus.QUEUED, 0, 0, null, null, order.createdAt(), null, List.of())
                .noting(order.createdAt(), "Queued");
    }

    public Purpose purpose() {
        return order.purpose();
    }

    /** Returns what the network server's events call the current handover. */
    public String reference() {
        return order.id() + ":" + handovers;
    }

    /** Returns when a worker must next look at it. */
    public @Nullable Instant workDueAt() {
        return ending == null ? Times.earlier(order.expiresAt(), dueAt) : dueAt;
    }

    public Command handingOver(Payload payload, Instant now, Instant leaseEnd) {
        return new Command(
                order,
                CommandStatus.HANDING_OVER,
                handovers + 1,
                attempts,
                Handover.of(payload, now),
                null,
                leaseEnd,
                ending,
                timeline);
    }

    /** Takes it back into the outbox. */
    public Command waiting(@Nullable Hold why, @Nullable Instant until) {
        return new Command(order, CommandStatus.QUEUED, handovers, attempts, null, why, until, ending, timeline);
    }

    public Command afterFailedAttempt() {
        return new Command(order, status, handovers, attempts + 1, handover, hold, dueAt, ending, timeline);
    }

    public Command in(CommandStatus next) {
        return new Command(order, next, handovers, attempts, handover, null, dueAt, ending, timeline);
    }

    public Command with(Handover changed) {
        return new Command(order, status, handovers, attempts, changed, hold, dueAt, ending, timeline);
    }

    public Command due(@Nullable Instant at) {
        return new Command(order, status, handovers, attempts, handover, hold, at, ending, timeline);
    }

    public Command endingAs(CommandStatus last) {
        return new Command(order, status, handovers, attempts, handover, hold, dueAt, last, timeline);
    }

    public Command noting(Instant at, String text) {
        return noting(new TimelineEntry(at, Text.note(text), null));
    }

    /** Adds an entry, unless it repeats the last. A full timeline keeps its start and its newest entries. */
    public Command noting(TimelineEntry entry) {
        if (!timeline.isEmpty() && timeline.get(timeline.size() - 1).text().equals(entry.text())) {
            return this;
        }
        List<TimelineEntry> longer = new ArrayList<>(timeline);
        if (longer.size() == MAX_TIMELINE) {
            longer.remove(MAX_TIMELINE / 2);
        }
        longer.add(entry);
        return new Command(order, status, handovers, attempts, handover, hold, dueAt, ending, longer);
    }
}
