package dev.setpoint.domain.table;

import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Steps;
import dev.setpoint.domain.common.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Rows under a header. They are read only as they are written, so a table can be larger than the heap.
 *
 * @param name for its file, without an ending; letters, digits and hyphens
 */
public record Table(String name, List<String> header, Source<List<Cell>> rows) {
    /** Hands over items, one after another. */
    @FunctionalInterface
    public interface Source<T> {
        void forEach(Consumer<T> visitor);
    }

    public static <T> Builder<T> of(String name, Source<T> items) {
        return new Builder<>(name, items);
    }

    public static <T> Source<T> paged(Function<Window, Page<T>> list) {
        return visitor -> {
            List<T> items;
            int offset = 0;
            do {
                items = list.apply(new Window(offset, Window.MAX_LIMIT)).items();
                items.forEach(visitor);
                offset += items.size();
            } while (items.size() == Window.MAX_LIMIT);
        };
    }

    /** Reads a list as {@link Steps#walk} does. */
    public static <T> Source<T> walked(Function<Optional<T>, List<T>> stretchAfter) {
        return visitor -> Steps.walk(stretchAfter, items -> items.forEach(visitor));
    }

    /** Gathers the columns of a table. */
    public static final class Builder<T> {
        private final String name;
        private final Source<T> items;
        private final List<String> header = new ArrayList<>();
        private final List<Function<T, Cell>> columns = new ArrayList<>();

        private Builder(String name, Source<T> items) {
            this.name = name;
            this.items = items;
        }

        public Builder<T> column(String title, Function<T, Cell> cell) {
            header.add(title);
            columns.add(cell);
            return this;
        }

        public Table build() {
            List<Function<T, Cell>> cells = List.copyOf(columns);
            return new Table(
                    name,
                    List.copyOf(header),
                    visitor -> items.forEach(item -> visitor.accept(
                            cells.stream().map(cell -> cell.apply(item)).toList())));
        }
    }
}
