package dev.setpoint.domain.sheet;

import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Rows of cells.
 *
 * @param name empty unless it is part of a workbook
 * @param opener starts from the top each time; its streams throw {@link Unreadable} where the file is damaged
 */
public record Sheet(String name, Supplier<Stream<Row>> opener) {
    /** Leaves out the empty ones. The caller closes the stream. */
    public Stream<Row> rows() {
        return opener.get().filter(row -> !row.values().isEmpty());
    }
}
