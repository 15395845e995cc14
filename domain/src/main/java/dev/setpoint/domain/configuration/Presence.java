package dev.setpoint.domain.configuration;

import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a device that dials in can be reached.
 *
 * @param line null while it is not connected
 * @param marks those of its newest records, oldest first, to know one that it sends again
 */
public record Presence(@Nullable UUID line, List<Integer> marks) {
    public static final Presence NONE = new Presence(null, List.of());

    private static final int REMEMBERED = 64;

    public Presence {
        marks = List.copyOf(marks.subList(Math.max(0, marks.size() - REMEMBERED), marks.size()));
    }

    public Presence on(@Nullable UUID other) {
        return new Presence(other, marks);
    }

    public Presence marking(int mark) {
        return new Presence(line, Stream.concat(marks.stream(), Stream.of(mark)).toList());
    }
}
