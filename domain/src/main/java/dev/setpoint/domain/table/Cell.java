package dev.setpoint.domain.table;

import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One value in a table, typed so that a spreadsheet can be kept from changing it. */
public sealed interface Cell {
    Cell EMPTY = new Words("");

    /** Text, which must never be run as a formula. */
    record Words(String text) implements Cell {}

    /** Text that a spreadsheet would take for a number or a date, such as an IMEI or a version. */
    record Id(String text) implements Cell {}

    /** A number, which stays one even if it is negative. */
    record Amount(BigDecimal number) implements Cell {}

    /** A moment. */
    record Time(Instant at) implements Cell {}

    static Cell text(String text) {
        return new Words(text);
    }

    static Cell id(String text) {
        return text.isEmpty() ? EMPTY : new Id(text);
    }

    static Cell number(long number) {
        return new Amount(BigDecimal.valueOf(number));
    }

    static Cell number(@Nullable BigDecimal number) {
        return number == null ? EMPTY : new Amount(number);
    }

    static Cell time(@Nullable Instant at) {
        return at == null ? EMPTY : new Time(at);
    }

    static Cell flag(boolean set) {
        return text(set ? "yes" : "no");
    }
}
