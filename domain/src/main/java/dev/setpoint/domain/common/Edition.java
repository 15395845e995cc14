package dev.setpoint.domain.common;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A digest of what a form says. It follows from the content alone, so nothing is stored for it, and it is the same on
 * every node, whatever made the change.
 */
public record Edition(String value) {
    private static final int DIGITS = 32;

    public static Edition of(Object form) {
        return new Edition(new Secret(spell(form)).digest().substring(0, DIGITS));
    }

    /** Returns the change that puts what was entered in place of what was shown, unless that has been changed since. */
    public static <F extends Record> UnaryOperator<F> replacing(F shown, F entered) {
        return now -> {
            if (!of(now).equals(of(shown))) {
                throw Problem.conflict(
                        "Someone else has changed this since you opened it, so nothing was saved. Open it again to see their change.");
            }
            return entered;
        };
    }

    /** Unlike {@code toString}, it does not depend on the order of a set, which differs from one JVM to the next. */
    private static String spell(@Nullable Object value) {
        if (value == null) {
            return "-";
        }
        if (value instanceof Record form) {
            return spell(Stream.of(form.getClass().getRecordComponents())
                    .map(component -> read(form, component))
                    .toList());
        }
        if (value instanceof Map<?, ?> map) {
            return spell(map.entrySet());
        }
        if (value instanceof Map.Entry<?, ?> entry) {
            return spell(entry.getKey()) + spell(entry.getValue());
        }
        if (value instanceof Collection<?> items) {
            Stream<String> spelt = items.stream().map(Edition::spell);
            return (items instanceof Set ? spelt.sorted() : spelt).collect(joining("", "[", "]"));
        }
        String text =
                value instanceof BigDecimal number ? number.stripTrailingZeros().toString() : value.toString();
        return text.length() + ":" + text;
    }

    private static @Nullable Object read(Record form, RecordComponent component) {
        try {
            return component.getAccessor().invoke(form);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(
                    "A form is made of public records, and " + form.getClass() + " is none", e);
        }
    }
}
