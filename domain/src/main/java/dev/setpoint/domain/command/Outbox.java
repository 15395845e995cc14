package dev.setpoint.domain.command;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A device's one open command, and what its past ones leave behind.
 *
 * @param acknowledged the references of the last few downlinks whose ACK was applied, to know a doubled event by
 * @param tickets the last few that the server gave, to tell a late event of ours from other software's
 * @param blindResends how often a value was sent again, since someone last asked for one, because a server that reports
 *     nothing had not delivered it
 */
public record Outbox(
        @Nullable Command open,
        Allowance allowance,
        List<String> acknowledged,
        List<Ticket> tickets,
        int blindResends) {
    public static final Outbox EMPTY = new Outbox(null, Allowance.UNSPENT, List.of(), List.of(), 0);

    private static final int REMEMBERED = 6;

    public Outbox {
        acknowledged = List.copyOf(acknowledged);
        tickets = List.copyOf(tickets);
    }

    public Outbox holding(@Nullable Command command) {
        return new Outbox(command, allowance, acknowledged, tickets, blindResends);
    }

    public Outbox with(Allowance changed) {
        return new Outbox(open, changed, acknowledged, tickets, blindResends);
    }

    public Outbox remembering(String reference) {
        return new Outbox(open, allowance, newest(reference, acknowledged), tickets, blindResends);
    }

    public Outbox remembering(Ticket ticket) {
        return new Outbox(open, allowance, acknowledged, newest(ticket, tickets), blindResends);
    }

    public Outbox withBlindResends(int count) {
        return new Outbox(open, allowance, acknowledged, tickets, count);
    }

    private static <T> List<T> newest(T added, List<T> older) {
        return Stream.concat(Stream.of(added), older.stream())
                .distinct()
                .limit(REMEMBERED)
                .toList();
    }
}
