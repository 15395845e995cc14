package dev.setpoint.persistence.sql;

import static java.util.Objects.requireNonNull;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jooq.BatchBindStep;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.InsertSetMoreStep;
import org.jooq.Query;
import org.jooq.Table;
import org.jooq.TableRecord;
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
            List<Field<?>> columns = columnsSet();
            String statement = jooq.render(jooq.insertInto(table()).set(parameters(columns)));
            jooq.connection(connection -> insert(connection, statement, columns));
            sql.added(table(), rows.size());
        }
    }

    /** Leaves out each row whose primary key exists, in the table or earlier in the batch. */
    public void insertAbsent() {
        insertWith(insert -> insert.onConflict(primaryKey()).doNothing());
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

    public void update() {
        update(DSL.noCondition());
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

    /** Binds by hand: jOOQ derives a data type for each value, which costs a large import nearly as much as the inserts. */
    private void insert(Connection connection, String statement, List<Field<?>> columns) throws SQLException {
        try (PreparedStatement prepared = connection.prepareStatement(statement)) {
            for (R row : rows) {
                for (int index = 0; index < columns.size(); index++) {
                    prepared.setObject(index + 1, stored(row, columns.get(index)));
                }
                prepared.addBatch();
            }
            prepared.executeBatch();
        }
    }

    private <T> @Nullable Object stored(R row, Field<T> column) {
        return column.getConverter().to(row.get(column));
    }

    private void insertWith(Function<InsertSetMoreStep<R>, Query> onConflict) {
        if (!rows.isEmpty()) {
            List<Field<?>> columns = columnsSet();
            execute(onConflict.apply(jooq.insertInto(table()).set(parameters(columns))), columns);
        }
    }

    private void execute(Query statement, List<Field<?>> parameters) {
        BatchBindStep batch = jooq.batch(statement);
        for (R row : rows) {
            batch = batch.bind(parameters.stream().map(row::get).toArray());
        }
        batch.execute();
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
