package dev.setpoint.persistence.sql;

import java.sql.PreparedStatement;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.TableRecord;
import org.jspecify.annotations.Nullable;

/**
 * Sends rows to PostgreSQL as one array for each column. A batch of statements would have it open the table and its indexes
 * for every row.
 */
record Columns(DSLContext jooq, List<? extends TableRecord<?>> rows, List<Field<?>> columns) {
    void insertAbsent() {
        execute("INSERT INTO %s (%s) SELECT %s FROM %s ON CONFLICT DO NOTHING"
                .formatted(table(), names(), join(columns, this::given, ", "), source()));
    }

    /** No key may come twice. */
    void update(List<Field<?>> key) {
        execute("UPDATE %s SET %s FROM %s WHERE %s"
                .formatted(
                        table(),
                        join(
                                columns.stream()
                                        .filter(column -> !key.contains(column))
                                        .toList(),
                                column -> column.getName() + " = " + given(column),
                                ", "),
                        source(),
                        join(key, column -> table() + "." + column.getName() + " = " + given(column), " AND ")));
    }

    private void execute(String sql) {
        jooq.connection(connection -> {
            try (PreparedStatement statement = connection.prepareStatement(sql)) {
                for (int index = 0; index < columns.size(); index++) {
                    statement.setObject(index + 1, values(columns.get(index)));
                }
                statement.execute();
            }
        });
    }

    private @Nullable Object[] values(Field<?> column) {
        int place = rows.get(0).indexOf(column);
        boolean numbers = isSentAsNumbers(column);
        @Nullable Object[] values = numbers ? new Long[rows.size()] : new String[rows.size()];
        for (int index = 0; index < values.length; index++) {
            Object value = rows.get(index).get(place);
            if (value != null) {
                values[index] = numbers ? number(value) : text(value);
            }
        }
        return values;
    }

    /** Printing and parsing a time costs both sides more than the rest of a reading. */
    private static boolean isSentAsNumbers(Field<?> column) {
        return column.getType() == Instant.class || column.getType() == Long.class;
    }

    private static Long number(Object value) {
        return value instanceof Instant time
                ? Long.valueOf(StorableTime.of(time).toEpochMilli())
                : (Long) value;
    }

    private static String text(Object value) {
        if (value instanceof String text) {
            return StorableText.of(text);
        }

        if (value instanceof byte[] bytes) {
            return "\\x" + HexFormat.of().formatHex(bytes);
        }
        return value.toString();
    }

    private String source() {
        return "unnest(" + join(columns, column -> isSentAsNumbers(column) ? "?::bigint[]" : "?::varchar[]", ", ")
                + ") AS given (" + names() + ")";
    }

    private String given(Field<?> column) {
        String value = "given." + column.getName();
        return column.getType() == Instant.class
                ? "TIMESTAMPTZ 'epoch' + " + value + " * INTERVAL '1 millisecond'"
                : value + "::" + column.getDataType().getCastTypeName(jooq.configuration());
    }

    private String table() {
        return rows.get(0).getTable().getName();
    }

    private String names() {
        return join(columns, Field::getName, ", ");
    }

    private static String join(List<Field<?>> fields, Function<Field<?>, String> sql, String separator) {
        return fields.stream().map(sql).collect(Collectors.joining(separator));
    }
}
