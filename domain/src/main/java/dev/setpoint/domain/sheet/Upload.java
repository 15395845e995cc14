package dev.setpoint.domain.sheet;

import java.util.List;
import java.util.function.Function;

/** A file that has arrived. It can be read any number of times, until it is closed. */
public interface Upload extends AutoCloseable {
    /**
     * Hands over the ways to read it: each sheet of a workbook, or a text split at each likely separator.
     *
     * @throws Unreadable if it is damaged, or of another kind
     */
    <T> T read(Function<List<Sheet>, T> reader);

    @Override
    void close();
}
