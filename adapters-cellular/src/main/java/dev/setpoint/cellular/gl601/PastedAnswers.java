package dev.setpoint.cellular.gl601;

import dev.setpoint.cellular.wire.Answer;
import dev.setpoint.cellular.wire.TextReply;
import dev.setpoint.domain.driver.Console;
import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.driver.Reception;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** Follows the answers to one command word through a paste, and the changes that outdate them. */
final class PastedAnswers {
    /** The frames of one answer are made within seconds. A script that is run twice repeats its sequence numbers. */
    private static final Duration LONGEST_ANSWER = Duration.ofMinutes(2);

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuuMMddHHmmss", Locale.ROOT);

    private final String word;
    private final List<Found> found = new ArrayList<>();
    private final Map<Integer, Found> gathering = new HashMap<>();
    private int changes;
    private String lastAcknowledged = "";

    private record Found(Answer answer, int line, int changesBefore) {
        String time() {
            return answer.first().time();
        }
    }

    PastedAnswers(String word) {
        this.word = word;
    }

    void changed() {
        changes++;
    }

    /** Some message lists show the newest first, so an ACK also outdates by its time. */
    void acknowledged(String time) {
        if (time.compareTo(lastAcknowledged) > 0) {
            lastAcknowledged = time;
        }
    }

    void add(TextReply part, int line) {
        Found open = gathering.get(part.sequence());
        if (open == null
                || open.answer().isComplete()
                || open.changesBefore() != changes
                || !areClose(open.time(), part.time())
                || !open.answer().add(part)) {
            Found fresh = new Found(new Answer(part), line, changes);
            found.add(fresh);
            gathering.put(part.sequence(), fresh);
        }
    }

    /** Returns what the newest complete answer shows, and reports the answers that show nothing. */
    List<Finding> findings(Instant at, Consumer<Console.Unread> unread) {
        found.stream()
                .filter(one -> !one.answer().isComplete())
                .forEach(one -> unread.accept(unread(one, decode(one, at).summary())));
        Found newest = found.stream()
                .filter(one -> one.answer().isComplete())
                .reduce((one, next) -> next.time().compareTo(one.time()) >= 0 ? next : one)
                .orElse(null);
        if (newest == null) {
            return changes > 0 ? AnswerDecoder.unclear(word) : List.of();
        }
        if (newest.changesBefore() != changes || lastAcknowledged.compareTo(newest.time()) > 0) {
            unread.accept(unread(newest, "A change came after this answer"));
            return AnswerDecoder.unclear(word);
        }
        Decoded decoded = decode(newest, at);
        if (!decoded.understood()) {
            unread.accept(unread(newest, decoded.summary()));
        }
        return decoded.findings().stream()
                .filter(finding -> !(finding instanceof Finding.Limit))
                .toList();
    }

    private static Decoded decode(Found one, Instant at) {
        return AnswerDecoder.decode(one.answer(), Reception.at(at));
    }

    private Console.Unread unread(Found one, String why) {
        return new Console.Unread(
                one.line(), "+QRY:" + word + ",…", why + ". Send the query again, and paste all of its answer.");
    }

    private static boolean areClose(String one, String other) {
        try {
            return Duration.between(LocalDateTime.parse(one, TIME), LocalDateTime.parse(other, TIME))
                            .abs()
                            .compareTo(LONGEST_ANSWER)
                    <= 0;
        } catch (DateTimeParseException unsetClock) {
            return one.equals(other);
        }
    }
}
