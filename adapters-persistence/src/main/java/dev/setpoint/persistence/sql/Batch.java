package dev.setpoint.persistence.sql;

import static java.util.Objects.requireNonNull;

import java.sql.BatchUpdateException;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.InsertSetMoreStep;
import org.jooq.Query;
import org.jooq.Table;
import org.jooq.TableRecord;
import org.jooq.exception.DataAccessException;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Writes many rows of one table with one prepared statement. All of the rows must have the same columns set. */
public final class Batch<R extends TableRecord<R>> {

    private final Sql sql;
    private final DSLContext jooq;
    private final List<R> rows;

    private Batch(Sql sql, List<R> rows) {
        this.sql = sql;
        this.jooq = sql.write();
        this.rows = rows;
    }

    public static <R extends TableRecord<R>> Batch<R> of(Sql sql, List<R> rows) {
        return new Batch<>(sql, rows);
    }

    public void insert() {
        if (!rows.isEmpty()) {
            execute(insertion(), columnsSet());
            sql.added(table(), rows.size());
        }
    }

    /** Leaves out each row whose primary key exists, in the table or earlier in the batch. */
    public void insertAbsent() {
        if (rows.isEmpty()) {
            return;
        }
        if (sql.isPostgres()) {
            new Columns(jooq, rows, columnsSet()).insertAbsent();
            return;
        }
        // H2's MERGE is slower. It carries a batch on past a failed row, and chains the failures.
        try {
            execute(insertion(), columnsSet());
        } catch (DataAccessException failure) {
            if (!hasOnlyDuplicates(failure)) {
                throw failure;
            }
        }
    }

    /** Inserts each row or, if its primary key exists, replaces the given columns. */
    public void upsert(Field<?>... replaced) {
        Map<Field<?>, Field<?>> changes = new LinkedHashMap<>();
        for (Field<?> column : replaced) {
            changes.put(column, DSL.excluded(column));
        }
        insertWith(insert -> insert.onConflict(primaryKey()).doUpdate().set(changes));
    }

    /** Inserts each row or, if its primary key exists, sets those of the given columns that are null. */
    public void fillIn(List<? extends Field<?>> columns) {
        Map<Field<?>, Field<?>> changes = new LinkedHashMap<>();
        columns.forEach(column -> changes.put(column, DSL.coalesce(column, DSL.excluded(column))));
        insertWith(insert -> insert.onConflict(primaryKey()).doUpdate().set(changes));
    }

    /** Updates each row by its primary key, if it meets a condition. The condition takes no parameters. */
    public void update(Condition onlyIf) {
        if (!rows.isEmpty()) {
            List<Field<?>> key = primaryKey();
            List<Field<?>> columns = new ArrayList<>(columnsSet());
            columns.removeAll(key);
            Query update = jooq.update(table())
                    .set(parameters(columns))
                    .where(matching(key))
                    .and(onlyIf);
            columns.addAll(key);
            execute(update, columns);
        }
    }

    /** Updates each row by its primary key, which must not come twice. */
    public void update() {
        if (sql.isPostgres() && !rows.isEmpty()) {
            new Columns(jooq, rows, columnsSet()).update(primaryKey());
        } else {
            update(DSL.noCondition());
        }
    }

    /** Deletes each row by its primary key. */
    public void delete() {
        if (!rows.isEmpty()) {
            execute(jooq.deleteFrom(table()).where(matching(primaryKey())), primaryKey());
        }
    }

    /** Deletes whatever matches a row in all of the columns that it has set. */
    public void deleteMatching() {
        if (!rows.isEmpty()) {
            List<Field<?>> columns = columnsSet();
            execute(jooq.deleteFrom(table()).where(matching(columns)), columns);
        }
    }

    private Query insertion() {
        return jooq.insertInto(table()).set(parameters(columnsSet()));
    }

    private static boolean hasOnlyDuplicates(DataAccessException failure) {
        BatchUpdateException batch = failure.getCause(BatchUpdateException.class);
        return batch != null
                && Stream.iterate((SQLException) batch, Objects::nonNull, SQLException::getNextException)
                        .allMatch(row -> Sql.DUPLICATE_KEY.equals(row.getSQLState()));
    }

    private void insertWith(Function<InsertSetMoreStep<R>, Query> onConflict) {
        if (!rows.isEmpty()) {
            List<Field<?>> columns = columnsSet();
            execute(onConflict.apply(jooq.insertInto(table()).set(parameters(columns))), columns);
        }
    }

    /** Binds by hand: jOOQ derives a data type for each value, which costs nearly as much as the statements. */
    private void execute(Query statement, List<Field<?>> parameters) {
        String text = jooq.render(statement);
        int[] places = parameters.stream().mapToInt(rows.get(0)::indexOf).toArray();
        jooq.connection(connection -> {
            try (PreparedStatement prepared = connection.prepareStatement(text)) {
                for (R row : rows) {
                    for (int index = 0; index < places.length; index++) {
                        prepared.setObject(index + 1, stored(row.get(places[index])));
                    }
                    prepared.addBatch();
                }
                prepared.executeBatch();
            }
        });
    }

    private static @Nullable Object stored(@Nullable Object value) {
        if (value instanceof Instant time) {
            return StorableTime.of(time).atOffset(ZoneOffset.UTC);
        }
        return value instanceof String text ? StorableText.of(text) : value;
    }

    private Table<R> table() {
        return rows.get(0).getTable();
    }

    private List<Field<?>> primaryKey() {
        return List.copyOf(requireNonNull(table().getPrimaryKey()).getFields());
    }

    private List<Field<?>> columnsSet() {
        return table().fieldStream().filter(rows.get(0)::changed).toList();
    }

    private static Map<Field<?>, Field<?>> parameters(List<Field<?>> columns) {
        Map<Field<?>, Field<?>> parameters = new LinkedHashMap<>();
        columns.forEach(column -> parameters.put(column, DSL.param(column)));
        return parameters;
    }

    private static List<Condition> matching(List<Field<?>> columns) {
        return columns.stream().map(Batch::equalsParameter).toList();
    }

    private static <T> Condition equalsParameter(Field<T> column) {
        return column.eq(DSL.param(column));
    }
}
