package dev.setpoint.cellular.tcp;

import dev.setpoint.cellular.wire.Answer;
import dev.setpoint.cellular.wire.Command;
import dev.setpoint.cellular.wire.TextReply;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.line.Keyring;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One command, the variants in which it can be tried, and what has come back so far. */
final class Exchange {
    /** One way to put a command. */
    record Variant(Command form, Secret password) {}

    private final Command command;
    private final @Nullable String reference;
    private final Keyring keyring;
    private final Queue<Variant> untried;
    /** By sequence number. A late reply to an earlier variant is as good as any. */
    private final Map<Integer, Variant> tried = new HashMap<>();

    private final Set<Integer> refused = new HashSet<>();

    private int latest;
    private Instant deadline = Instant.MAX;

    private @Nullable Answer answer;

    /** The reference is null for a command of the line's own. */
    Exchange(Command command, @Nullable String reference, Keyring keyring, List<Variant> variants) {
        this.command = command;
        this.reference = reference;
        this.keyring = keyring;
        this.untried = new ArrayDeque<>(variants);
    }

    Command command() {
        return command;
    }

    Optional<String> reference() {
        return Optional.ofNullable(reference);
    }

    Keyring keyring() {
        return keyring;
    }

    /** A part of an answer shows that its variant was right, so no other would do better. */
    boolean hasVariantLeft() {
        return !untried.isEmpty() && answer == null;
    }

    /** Returns the text of the next variant, and takes it as sent. */
    Secret tryNext(int sequence, Instant replyBy) {
        Variant variant = untried.remove();
        tried.put(sequence, variant);
        latest = sequence;
        deadline = replyBy;
        return variant.form().filledIn(variant.password(), keyring.wanted(), sequence);
    }

    Optional<Variant> repliedToBy(TextReply reply) {
        return Optional.ofNullable(tried.get(reply.sequence()))
                .filter(variant -> reply.word().equals(command.word()));
    }

    boolean isOverdue(Instant now) {
        return !now.isBefore(deadline);
    }

    /** Notes a refusal of the password or the values. Returns whether nothing else is awaited. */
    boolean noteRefusal(TextReply nack) {
        refused.add(nack.sequence());
        return nack.sequence() == latest && answer == null;
    }

    /** Takes a part of the answer, and returns the answer once it is whole. */
    Optional<Answer> gather(TextReply part) {
        if (answer == null || (part.sequence() == latest && answer.first().sequence() != latest)) {
            answer = new Answer(part);
        } else if (answer.text().length() <= Payload.MAX_BYTES) {
            answer.add(part);
        }
        return Optional.of(answer)
                .filter(whole -> whole.isComplete() && whole.text().length() <= Payload.MAX_BYTES);
    }

    /** A variant that got no reply may have been obeyed, whatever was said to the others. */
    Ending failure() {
        return refused.containsAll(tried.keySet()) && answer == null
                ? Ending.WRONG_PASSWORD_OR_VALUES
                : Ending.NO_REPLY;
    }
}
