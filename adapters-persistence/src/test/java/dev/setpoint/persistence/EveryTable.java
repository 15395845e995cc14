package dev.setpoint.persistence;

import static dev.setpoint.persistence.schema.Tables.TENANT;
import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jooq.DSLContext;
import org.jooq.Table;

/** Fills and reads all tables by the generated schema, which the code under test does not use. */
final class EveryTable {

    private static final List<Table<?>> TABLES = TENANT.getSchema().getTables();

    /** One value for each type, so that every foreign key finds its row. */
    private static final Map<Class<?>, Object> AWKWARD = Map.of(
            String.class,
            "tab\t line\r\n \\N \\. 'é' \"\uD83E\uDDCA\" ",
            UUID.class,
            new UUID(-1, 1),
            Long.class,
            5_000_000_000L,
            Integer.class,
            -7,
            Boolean.class,
            true,
            BigDecimal.class,
            new BigDecimal("-100.25"),
            byte[].class,
            new byte[] {0, '\\', '\n', -1},
            Instant.class,
            Instant.parse("2026-10-25T00:30:00.120Z"));

    private EveryTable() {}

    static void fill(DSLContext h2) {
        h2.execute("SET REFERENTIAL_INTEGRITY FALSE");
        for (Table<?> table : TABLES) {
            h2.insertInto(table)
                    .set(table.fieldStream().collect(toMap(field -> field, field -> AWKWARD.get(field.getType()))))
                    .execute();
        }
        h2.execute("SET REFERENTIAL_INTEGRITY TRUE");
    }

    static Map<String, Set<org.jooq.Record>> read(DSLContext database) {
        return TABLES.stream()
                .collect(toMap(
                        Table::getName,
                        table -> Set.copyOf(database.selectFrom(table).fetch())));
    }
}
