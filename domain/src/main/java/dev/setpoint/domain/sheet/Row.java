package dev.setpoint.domain.sheet;

import java.util.List;

/**
 * One row, up to its last cell that is not empty.
 *
 * @param number as its author sees it, from 1
 */
public record Row(int number, List<Value> values) {
    public Row {
        int end = values.size();
        while (end > 0 && values.get(end - 1).isEmpty()) {
            end--;
        }
        values = List.copyOf(values.subList(0, end));
    }

    public Value at(int column) {
        return column < values.size() ? values.get(column) : Value.EMPTY;
    }

    public List<String> texts() {
        return values.stream().map(Value::text).toList();
    }
}
