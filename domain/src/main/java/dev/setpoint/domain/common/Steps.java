package dev.setpoint.domain.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** Splits work on a long list, so that no transaction or statement holds all of it. */
public final class Steps {
    private Steps() {}

    /** Cuts a list into stretches of a size. The last may be shorter. */
    public static <T> List<List<T>> of(List<T> items, int size) {
        List<List<T>> steps = new ArrayList<>();
        for (int from = 0; from < items.size(); from += size) {
            steps.add(items.subList(from, Math.min(items.size(), from + size)));
        }
        return steps;
    }

    /** Reads a list that may change meanwhile. Each stretch has up to {@link Window#MAX_LIMIT} items, and follows the last item so far. */
    public static <T> void walk(Function<Optional<T>, List<T>> stretchAfter, Consumer<List<T>> visitor) {
        List<T> items = stretchAfter.apply(Optional.empty());
        visitor.accept(items);
        while (items.size() == Window.MAX_LIMIT) {
            items = stretchAfter.apply(Optional.of(items.get(items.size() - 1)));
            visitor.accept(items);
        }
    }

    /** Does the work on one stretch after another, and adds up what it counts. */
    public static <T> int sum(List<T> items, int size, ToIntFunction<List<T>> work) {
        return of(items, size).stream().mapToInt(work).sum();
    }
}
