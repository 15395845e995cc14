package dev.setpoint.persistence.database;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Keeps a PostgreSQL table in a partition for each month of UTC. A row that falls in none goes to the default partition, so an insert
 * never depends on this having run.
 */
record Partitions(String table, String timeColumn) {
    static final List<Partitions> ALL =
            List.of(new Partitions("reading", "measured_at"), new Partitions("frame", "received_at"));

    private static final DateTimeFormatter SUFFIX = DateTimeFormatter.ofPattern("uuuu_MM", Locale.ROOT);

    /** A device with a wrong clock must not leave a partition for every month that it names. */
    private static final YearMonth EARLIEST = YearMonth.of(2015, 1);

    /**
     * Adds the months that are or will soon be written to, the newest first, and drops the past ones that are empty. Each is a transaction.
     *
     * @param mostRowsToMove a month with more in the default partition is left there, since the table is locked while they move
     */
    void arrange(Connection connection, int mostRowsToMove) throws SQLException {
        connection.setAutoCommit(false);
        try (Statement sql = connection.createStatement()) {
            YearMonth now = months(sql, "SELECT to_char(now() AT TIME ZONE 'UTC', 'YYYY_MM')")
                    .first();
            NavigableSet<YearMonth> wanted = months(
                    sql,
                    "SELECT DISTINCT to_char(%s AT TIME ZONE 'UTC', 'YYYY_MM') FROM %s_other WHERE %s"
                            .formatted(timeColumn, table, between(EARLIEST, now)));
            wanted.addAll(List.of(now, now.plusMonths(1)));
            NavigableSet<YearMonth> present = present(sql);
            wanted.removeAll(present);
            for (YearMonth month : wanted.descendingSet()) {
                boolean movable = !hasMoreThan(mostRowsToMove, sql, month);
                // A look holds a lock of its own, with which two nodes would wait for each other.
                connection.commit();
                if (movable && !lock(sql).contains(month)) {
                    add(sql, month);
                }
                connection.commit();
            }
            for (YearMonth month : present.headSet(now)) {
                boolean seemsEmpty = !hasMoreThan(0, sql, month);
                connection.commit();
                if (seemsEmpty && lock(sql).contains(month) && !hasMoreThan(0, sql, month)) {
                    sql.execute("DROP TABLE " + name(month));
                }
                connection.commit();
            }
        }
    }

    /** Ingest queues behind this, so it does not wait long itself. Returns the months that there are by then. */
    private NavigableSet<YearMonth> lock(Statement sql) throws SQLException {
        sql.execute("SET LOCAL lock_timeout = '2s'; LOCK TABLE ONLY " + table + " IN ACCESS EXCLUSIVE MODE");
        return present(sql);
    }

    private void add(Statement sql, YearMonth month) throws SQLException {
        YearMonth next = month.plusMonths(1);
        sql.execute("CREATE TABLE %s (LIKE %s)".formatted(name(month), table));
        sql.execute("WITH moved AS (DELETE FROM %s_other WHERE %s RETURNING *) INSERT INTO %s SELECT * FROM moved"
                .formatted(table, between(month, next), name(month)));
        sql.execute("ALTER TABLE %s ATTACH PARTITION %s FOR VALUES FROM (%s) TO (%s)"
                .formatted(table, name(month), start(month), start(next)));
    }

    private boolean hasMoreThan(int rows, Statement sql, YearMonth month) throws SQLException {
        try (ResultSet row = sql.executeQuery("SELECT 1 FROM %s WHERE %s OFFSET %d LIMIT 1"
                .formatted(table, between(month, month.plusMonths(1)), rows))) {
            return row.next();
        }
    }

    private NavigableSet<YearMonth> present(Statement sql) throws SQLException {
        return months(
                sql,
                "SELECT right(relname, 7) FROM pg_inherits JOIN pg_class ON oid = inhrelid WHERE inhparent = '" + table
                        + "'::regclass AND relname ~ '_[0-9]{4}_[0-9]{2}$'");
    }

    private static NavigableSet<YearMonth> months(Statement sql, String query) throws SQLException {
        NavigableSet<YearMonth> months = new TreeSet<>();
        try (ResultSet rows = sql.executeQuery(query)) {
            while (rows.next()) {
                months.add(YearMonth.parse(rows.getString(1), SUFFIX));
            }
        }
        return months;
    }

    private String name(YearMonth month) {
        return table + "_" + SUFFIX.format(month);
    }

    private String between(YearMonth from, YearMonth until) {
        return timeColumn + " >= " + start(from) + " AND " + timeColumn + " < " + start(until);
    }

    private static String start(YearMonth month) {
        return "'" + month.atDay(1) + " 00:00:00+00'";
    }
}
