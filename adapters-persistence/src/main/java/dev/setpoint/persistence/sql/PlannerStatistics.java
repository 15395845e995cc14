package dev.setpoint.persistence.sql;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jooq.DSLContext;
import org.jooq.Table;

/**
 * Tells PostgreSQL when a table has doubled. It keeps the plans that it made for a small table, foreign key checks
 * among them, until its next analysis. That is a minute away at best, and meanwhile an import or a rollout would
 * scan the whole table for each row.
 */
final class PlannerStatistics {

    private static final int ROWS_BETWEEN_CHECKS = 256;
    private static final String HAS_DOUBLED = """
            SELECT pg_relation_size(oid) > 2 * relpages::bigint * current_setting('block_size')::bigint
            FROM pg_class WHERE oid = ?::regclass""";

    private final Map<Table<?>, AtomicInteger> unchecked = new ConcurrentHashMap<>();

    void added(DSLContext jooq, Table<?> table, int rows) {
        AtomicInteger count = unchecked.computeIfAbsent(table, first -> new AtomicInteger());
        if (count.addAndGet(rows) >= ROWS_BETWEEN_CHECKS) {
            count.set(0);
            if (Boolean.TRUE.equals(jooq.fetchValue(HAS_DOUBLED, table.getName()))) {
                jooq.execute("ANALYZE (SKIP_LOCKED) {0}", table);
            }
        }
    }
}
