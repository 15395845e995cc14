package dev.setpoint.persistence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.persistence.database.Database;
import dev.setpoint.persistence.secret.EncryptionKey;
import io.micronaut.context.ApplicationContext;
import java.util.List;
import java.util.stream.Stream;
import org.jooq.DSLContext;
import org.junit.jupiter.api.Test;

class PartitionsTest {
    private static final String READING =
            "INSERT INTO reading (tenant_id, device_key, measured_at, received_at, channel, estimated) VALUES ('acme', 1, ?::timestamptz, now(), 0, FALSE)";

    @Test
    void rowsMoveToTheirMonthAndAnEmptiedMonthGoes() {
        Engine.POSTGRESQL.bean(DSLContext.class).execute("CREATE DATABASE partitioned");
        try (ApplicationContext context = Engine.start(
                Persistence.postgres(Engine.postgresUrl("partitioned"), "postgres", "", EncryptionKey.random()))) {
            DSLContext jooq = context.getBean(DSLContext.class);
            Stream.of(
                            "1970-01-01T00:00:00Z",
                            "2020-01-31T23:59:59.999Z",
                            "2020-02-01T00:00:00Z",
                            "2020-03-01T00:00:00Z",
                            "2020-03-02T00:00:00Z")
                    .forEach(time -> jooq.execute(READING, time));

            context.getBean(Database.class).arrangePartitions(1);
            assertThat(jooq.fetchValues("SELECT tableoid::regclass::text FROM reading ORDER BY measured_at"))
                    .isEqualTo(List.of(
                            "reading_other", "reading_2020_01", "reading_2020_02", "reading_other", "reading_other"));

            jooq.execute("DELETE FROM reading WHERE measured_at < '2020-02-01T00:00:00Z'");
            context.getBean(Database.class).arrangePartitions(1);
            assertThat(jooq.fetchValues("SELECT relid::text FROM pg_partition_tree('reading') WHERE isleaf"))
                    .map(String::valueOf)
                    .as("that month, the default, the present month and the next")
                    .hasSize(4)
                    .contains("reading_2020_02", "reading_other")
                    .doesNotContain("reading_2020_01");
        }
    }
}
