package dev.setpoint.persistence.sql;

import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.reading.TimeRange;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.InsertSetMoreStep;
import org.jooq.OrderField;
import org.jooq.Record;
import org.jooq.SQLDialect;
import org.jooq.Select;
import org.jooq.SelectForUpdateStep;
import org.jooq.Table;
import org.jooq.TableRecord;
import org.jooq.exception.DataAccessException;
import org.jooq.impl.DSL;

/** The stores' way to the database. It hides the few places where H2 and PostgreSQL need different statements. */
@Singleton
public final class Sql {

    static final String DUPLICATE_KEY = "23505";

    private final DSLContext jooq;
    private final JdbcTransactions transactions;
    private final PlannerStatistics statistics = new PlannerStatistics();

    Sql(DSLContext jooq, JdbcTransactions transactions) {
        this.jooq = jooq;
        this.transactions = transactions;
    }

    public DSLContext read() {
        return jooq;
    }

    public DSLContext write() {
        requireTransaction();
        return jooq;
    }

    /** Refuses a write outside a transaction, which nothing would make durable. */
    public void requireTransaction() {
        if (!transactions.isActive()) {
            throw new IllegalStateException("A store can write or lock only inside a transaction");
        }
    }

    public <R extends Record> Page<R> page(Table<R> table, Condition condition, Window window, OrderField<?>... order) {
        List<R> rows = jooq.selectFrom(table)
                .where(condition)
                .orderBy(order)
                .limit(window.offset(), window.limit())
                .fetch();
        return new Page<>(rows, jooq.fetchCount(table, condition));
    }

    /** Returns false if a row has the same key, even one that was added at the same moment. The transaction goes on. */
    public <R extends TableRecord<R>> boolean insertIfAbsent(R row) {
        InsertSetMoreStep<R> insert = write().insertInto(row.getTable()).set(row);
        if (isPostgres()) {
            int rows = insert.onConflictDoNothing().execute();
            added(row.getTable(), rows);
            return rows > 0;
        }
        // H2's MERGE would fail in a race; but there, unlike on PostgreSQL, a failed statement spoils nothing.
        try {
            return insert.execute() > 0;
        } catch (DataAccessException e) {
            if (isDuplicate(e)) {
                return false;
            }
            throw e;
        }
    }

    public static boolean isDuplicate(DataAccessException failure) {
        return DUPLICATE_KEY.equals(failure.sqlState());
    }

    /** Reports new rows in a table that is also searched while it is written to. H2 needs no telling. */
    public void added(Table<?> table, int rows) {
        if (isPostgres()) {
            statistics.added(jooq, table, rows);
        }
    }

    /** Holds the rows until the transaction ends. Others can still add rows that refer to them. */
    public <R extends Record> Select<R> locking(SelectForUpdateStep<R> select) {
        requireTransaction();
        return isPostgres() ? select.forNoKeyUpdate() : select.forUpdate();
    }

    /** As {@link #locking}, but passes over the rows that another node holds. On H2 there is no other node, so it waits. */
    public <R extends Record> Select<R> claiming(SelectForUpdateStep<R> select) {
        requireTransaction();
        return isPostgres() ? select.forNoKeyUpdate().skipLocked() : select.forUpdate();
    }

    /** Has what is remembered forgotten once the transaction that changes it has ended. */
    public void outdates(Recent<?, ?> recent) {
        transactions.afterwards(recent::forget);
    }

    public static Condition within(Field<Instant> time, TimeRange range) {
        return DSL.and(
                range.from() == null ? DSL.noCondition() : time.ge(range.from()),
                range.to() == null ? DSL.noCondition() : time.le(range.to()));
    }

    /** Tells whether other nodes may be using the database. */
    public boolean isShared() {
        return isPostgres();
    }

    /** The standard {@code EXTRACT} goes through a decimal number, which took a third of a long chart's time. */
    public Field<Long> epochMillis(Field<Instant> time) {
        return DSL.field(
                isPostgres()
                        ? "CAST(date_part('epoch', {0}) * 1000 AS BIGINT)"
                        : "DATEDIFF(MILLISECOND, TIMESTAMP WITH TIME ZONE '1970-01-01 00:00:00Z', {0})",
                Long.class,
                time);
    }

    /** Sorts text by its characters' numbers, whatever language the database was set up for. */
    public Field<String> byCodePoint(Field<String> text) {
        return isPostgres() ? DSL.field("{0} COLLATE \"C\"", String.class, text) : text;
    }

    boolean isPostgres() {
        return jooq.family() == SQLDialect.POSTGRES;
    }
}
