package dev.setpoint.persistence.sql;

import dev.setpoint.domain.common.Steps;
import java.util.Collection;
import java.util.List;
import org.jooq.Field;
import org.jooq.Table;
import org.jooq.impl.DSL;

/**
 * A list of values as a table to join. H2 uses an index for {@code IN} only on the index's first column, and ours is
 * the tenant, so it would read all of the tenant's rows; a join looks each value up, in the order of the list.
 */
public record Wanted<T>(Table<?> table, Field<T> value) {

    /** The most values in one statement; H2's arrays end at 65,536. */
    private static final int MAX_VALUES = 10_000;

    public static Wanted<Long> numbers(String alias, List<Long> values) {
        return of(alias, DSL.val(values.toArray(Long[]::new)), Long.class);
    }

    public static Wanted<String> texts(String alias, Collection<String> values) {
        return of(alias, DSL.val(values.stream().map(StorableText::of).toArray(String[]::new)), String.class);
    }

    /** Cuts a list of any length into parts that each fit one statement. */
    public static <T> List<List<T>> parts(List<T> values) {
        return Steps.of(values, MAX_VALUES);
    }

    private static <T> Wanted<T> of(String alias, Field<T[]> array, Class<T> type) {
        return new Wanted<>(
                DSL.table("unnest({0}) AS {1} (wanted)", array, DSL.name(alias)),
                DSL.field(DSL.name(alias, "wanted"), type));
    }
}
