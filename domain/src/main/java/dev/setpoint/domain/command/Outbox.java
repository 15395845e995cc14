package dev.setpoint.domain.command;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A device's one open command, and what its past ones leave behind.
 *
 * @param acknowledged the references of the last few downlinks whose ACK was applied, to know a doubled event by
 */
public record Outbox(@Nullable Command open, Allowance allowance, List<String> acknowledged) {
    public static final Outbox EMPTY = new Outbox(null, Allowance.UNSPENT, List.of());

    private static final int REMEMBERED = 6;

    public Outbox {
        acknowledged = List.copyOf(acknowledged);
    }

    public Outbox holding(@Nullable Command command) {
        return new Outbox(command, allowance, acknowledged);
    }

    public Outbox with(Allowance changed) {
        return new Outbox(open, changed, acknowledged);
    }

    public Outbox remembering(String reference) {
        return new Outbox(
                open,
                allowance,
                Stream.concat(Stream.of(reference), acknowledged.stream())
                        .limit(REMEMBERED)
                        .toList());
    }
}
