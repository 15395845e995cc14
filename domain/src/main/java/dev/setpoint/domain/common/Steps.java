package dev.setpoint.domain.common;

import java.util.List;
import java.util.function.ToIntFunction;

/** Splits work on a long list, so that no transaction holds all of it. */
public final class Steps {
    private Steps() {}

    /** Does the work on one stretch after another, and adds up what it counts. */
    public static <T> int sum(List<T> items, int size, ToIntFunction<List<T>> work) {
        int sum = 0;
        for (int from = 0; from < items.size(); from += size) {
            sum += work.applyAsInt(items.subList(from, Math.min(items.size(), from + size)));
        }
        return sum;
    }
}
