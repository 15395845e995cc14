package dev.setpoint.persistence.sql;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.persistence.Engine;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Test;

class PlannerStatisticsTest {

    private final DSLContext jooq = Engine.POSTGRESQL.bean(DSLContext.class);
    private final PlannerStatistics statistics = new PlannerStatistics();

    @Test
    void aTableIsAnalysedEachTimeThatItHasDoubled() {
        jooq.execute("CREATE TABLE growing (n INTEGER) WITH (autovacuum_enabled = false)");

        assertThat(rowsKnownAfterAdding(1000)).isEqualTo(1000);
        assertThat(rowsKnownAfterAdding(500)).isEqualTo(1000);
        assertThat(rowsKnownAfterAdding(1500)).isEqualTo(3000);
    }

    private Object rowsKnownAfterAdding(int rows) {
        jooq.execute("INSERT INTO growing SELECT generate_series(1, ?)", rows);
        statistics.added(jooq, DSL.table(DSL.name("growing")), rows);
        return jooq.fetchValue("SELECT reltuples::integer FROM pg_class WHERE relname = 'growing'");
    }
}
