package dev.setpoint.persistence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.Stores;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.persistence.secret.EncryptionKey;
import io.micronaut.context.ApplicationContext;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Test;

/** PostgreSQL's index of trigrams is used where it may be made, and not needed. */
class SearchIndexTest {

    @Test
    void aDatabasesOwnerGetsIt() throws SQLException {
        execute("postgres", "CREATE ROLE keeper LOGIN", "CREATE DATABASE kept OWNER keeper");
        execute("kept", "GRANT ALL ON SCHEMA public TO keeper");

        assertThat(opensWithIndex("kept", "keeper")).isTrue();
    }

    @Test
    void someoneWhoMayOnlyCreateTablesDoesWithout() throws SQLException {
        execute("postgres", "CREATE ROLE guest LOGIN", "CREATE DATABASE lent");
        execute("lent", "GRANT ALL ON SCHEMA public TO guest");

        assertThat(opensWithIndex("lent", "guest")).isFalse();
    }

    private static boolean opensWithIndex(String database, String user) {
        try (ApplicationContext context =
                Engine.start(Persistence.postgres(Engine.postgresUrl(database), user, "", EncryptionKey.random()))) {
            DeviceFilter search = DeviceFilter.of(new Criterion.Matching("freezer"));
            assertThat(context.getBean(Stores.class).fleet().count(new TenantId("acme"), search))
                    .isZero();
            return context.getBean(DSLContext.class)
                    .fetchExists(DSL.table("pg_indexes"), DSL.condition("indexname = 'listing_by_trigram'"));
        }
    }

    private static void execute(String database, String... statements) throws SQLException {
        try (var connection = DriverManager.getConnection(Engine.postgresUrl(database), "postgres", "");
                Statement statement = connection.createStatement()) {
            for (String sql : statements) {
                statement.execute(sql);
            }
        }
    }
}
