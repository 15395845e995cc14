package dev.setpoint.persistence;

import static dev.setpoint.persistence.schema.Tables.PLATFORM_ENTRY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.setpoint.domain.device.DeviceStore;
import dev.setpoint.persistence.database.DatabaseLocation;
import dev.setpoint.persistence.secret.EncryptionKey;
import dev.setpoint.persistence.transfer.Transfer;
import io.micronaut.context.ApplicationContext;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jooq.DSLContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TransferTest {

    private static final String ENTRY = """
            INSERT INTO platform_entry (subject, happened_at, actor, action, state_before, state_after)
            VALUES ('', '%s', '', '', '', '')""";

    @TempDir
    Path folder;

    @Test
    void everyTableArrivesAndCountersGoOn() {
        DatabaseLocation.Postgres target = newDatabase("moved");
        Map<String, ?> before;
        long lastKey;
        try (ApplicationContext h2 = Engine.start(Persistence.embedded(folder))) {
            DSLContext jooq = h2.getBean(DSLContext.class);
            jooq.execute(ENTRY.formatted("0001-01-01 00:00:00+00"));
            jooq.execute(ENTRY.formatted("9999-12-31 23:59:59+00"));
            jooq.execute(ENTRY.formatted("2026-01-01 00:00:00+00"));
            // Its number must not come again, though no row has it.
            jooq.deleteFrom(PLATFORM_ENTRY).where(PLATFORM_ENTRY.SEQ.eq(3L)).execute();
            EveryTable.fill(jooq);
            jooq.execute("INSERT INTO tenant (id, name, time_zone) VALUES ('with-nulls', '', 'UTC')");
            h2.getBean(DeviceStore.class).nextKey();
            lastKey = h2.getBean(DeviceStore.class).nextKey().value();
            before = EveryTable.read(jooq);
        }

        Map<String, Long> copied = new HashMap<>();
        Transfer.run(folder, target, copied::put);

        assertThat(copied.keySet()).isEqualTo(before.keySet());
        try (ApplicationContext postgres = open(target)) {
            DSLContext jooq = postgres.getBean(DSLContext.class);
            assertThat(EveryTable.read(jooq)).isEqualTo(before);
            assertThat(postgres.getBean(DeviceStore.class).nextKey().value()).isEqualTo(lastKey + 1);
            assertThat(jooq.fetchSingle(ENTRY.formatted("2026-01-01 00:00:00+00") + " RETURNING seq")
                            .get(0))
                    .isEqualTo(4L);
        }
        assertThatThrownBy(() -> Transfer.run(folder, target, copied::put)).hasMessageContaining("has data already");
    }

    @Test
    void aRowThatChangesOnTheWayLeavesTheTargetEmpty() {
        DatabaseLocation.Postgres target = newDatabase("spoilt");
        try (ApplicationContext h2 = Engine.start(Persistence.embedded(folder))) {
            EveryTable.fill(h2.getBean(DSLContext.class));
        }
        try (ApplicationContext postgres = open(target)) {
            DSLContext jooq = postgres.getBean(DSLContext.class);
            jooq.execute("ALTER TABLE reading ALTER COLUMN temperature TYPE NUMERIC(18, 0)");

            assertThatThrownBy(() -> Transfer.run(folder, target, (table, rows) -> {}))
                    .hasMessageContainingAll("Nothing was copied", "reading reads back with other contents");
            assertThat(EveryTable.read(jooq).values()).allMatch(Set::isEmpty);
        }
    }

    @Test
    void aFolderWithoutADatabaseIsRefused() {
        var unreached = new DatabaseLocation.Postgres(Engine.postgresUrl("absent"), "postgres", "");

        assertThatThrownBy(() -> Transfer.run(folder, unreached, (table, rows) -> {}))
                .hasMessageContaining("There is no database in");
        assertThat(folder).isEmptyDirectory();
    }

    private static DatabaseLocation.Postgres newDatabase(String name) {
        Engine.POSTGRESQL.bean(DSLContext.class).execute("CREATE DATABASE " + name);
        return new DatabaseLocation.Postgres(Engine.postgresUrl(name), "postgres", "");
    }

    private static ApplicationContext open(DatabaseLocation target) {
        return Engine.start(new Persistence(target, EncryptionKey.random()));
    }
}
