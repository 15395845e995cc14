package dev.setpoint.app.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A stretch of a list. {@code next} is the cursor for the rest, and a time series has no total. */
record Listing<T>(
        List<T> items,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Long total,
        @Nullable String next) {
    /** Makes a listing of a walk that read one item past the limit, to learn whether there are more. */
    static <T, R> Listing<R> ofWalk(
            List<T> read, int limit, @Nullable Long total, Function<T, String> cursor, Function<T, R> toJson) {
        return new Listing<>(
                read.stream().limit(limit).map(toJson).toList(),
                total,
                read.size() > limit ? cursor.apply(read.get(limit - 1)) : null);
    }
}
