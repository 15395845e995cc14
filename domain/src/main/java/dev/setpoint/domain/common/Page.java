package dev.setpoint.domain.common;

import java.util.List;
import java.util.function.Function;
import java.util.function.LongSupplier;

/** One stretch of a list, and the length of the whole list. */
public record Page<T>(List<T> items, long total) {
    public Page {
        items = List.copyOf(items);
    }

    public <R> Page<R> map(Function<T, R> mapper) {
        return new Page<>(items.stream().map(mapper).toList(), total);
    }

    /** Counts only if it must: a first stretch that is not full is the whole list. */
    public static <T> Page<T> of(List<T> items, Window window, LongSupplier count) {
        return new Page<>(
                items, window.offset() == 0 && items.size() < window.limit() ? items.size() : count.getAsLong());
    }
}
