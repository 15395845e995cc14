package dev.setpoint.cellular.wire;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The QRY frames that answer one query, as far as they have come. */
public final class Answer {
    private final TextReply first;
    private final SortedMap<Integer, TextReply> parts = new TreeMap<>();

    public Answer(TextReply first) {
        this.first = first;
        parts.put(first.index(), first);
    }

    /** Returns empty unless the replies are all QRY frames of one answer. */
    public static Optional<Answer> of(List<TextReply> replies) {
        if (replies.isEmpty() || replies.get(0).kind() != TextReply.Kind.QRY) {
            return Optional.empty();
        }
        Answer answer = new Answer(replies.get(0));
        for (TextReply reply : replies) {
            if (!answer.add(reply)) {
                return Optional.empty();
            }
        }
        return Optional.of(answer);
    }

    /** Takes a frame, unless it is of another answer or contradicts one that is in. Returns whether it did. */
    public boolean add(TextReply part) {
        boolean belongs = part.kind() == TextReply.Kind.QRY
                && part.word().equals(first.word())
                && part.origin().equals(first.origin())
                && part.sequence() == first.sequence()
                && part.total() == first.total();
        return belongs
                && parts.computeIfAbsent(part.index(), index -> part).values().equals(part.values());
    }

    public TextReply first() {
        return first;
    }

    public List<TextReply> parts() {
        return List.copyOf(parts.values());
    }

    public boolean isComplete() {
        return parts.size() == first.total();
    }

    /** Lists the places of the frames that have not come. */
    public List<Integer> missing() {
        return IntStream.rangeClosed(1, first.total())
                .filter(index -> !parts.containsKey(index))
                .boxed()
                .toList();
    }

    /** Returns the frames in their order, joined. */
    public String text() {
        return parts.values().stream().map(TextReply::text).collect(joining());
    }
}
