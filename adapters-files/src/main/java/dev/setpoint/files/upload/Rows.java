package dev.setpoint.files.upload;

import dev.setpoint.domain.sheet.Row;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes a stream of rows that are read one at a time. */
final class Rows {
    private Rows() {}

    /** Ends where the source first has none. */
    static Stream<Row> of(Supplier<Optional<Row>> next) {
        return Stream.generate(next).takeWhile(Optional::isPresent).map(Optional::orElseThrow);
    }
}
