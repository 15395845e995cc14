package dev.setpoint.domain.common;

import java.util.List;
import java.util.function.Function;

/** One stretch of a list, and the length of the whole list. */
public record Page<T>(List<T> items, long total) {
    public Page {
        items = List.copyOf(items);
    }

    public <R> Page<R> map(Function<T, R> mapper) {
        return new Page<>(items.stream().map(mapper).toList(), total);
    }
}
