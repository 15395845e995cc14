package dev.setpoint.persistence;

import static org.assertj.core.api.Assertions.assertThat;

import org.jooq.DSLContext;
import org.junit.jupiter.api.Test;

/** The tests' server neither waits for its disk nor has its compiler switched off. */
class PostgresSessionTest {
    private final DSLContext jooq = Engine.POSTGRESQL.bean(DSLContext.class);

    @Test
    void aCommitWaitsForTheDiskWhateverTheServerIsSetTo() {
        assertThat(jooq.fetchValue("SELECT reset_val FROM pg_settings WHERE name = 'synchronous_commit'"))
                .isEqualTo("off");
        assertThat(jooq.fetchValue("SHOW synchronous_commit")).isEqualTo("on");
    }

    @Test
    void queriesAreNotCompiled() {
        assertThat(jooq.fetchValue("SHOW jit")).isEqualTo("off");
    }
}
