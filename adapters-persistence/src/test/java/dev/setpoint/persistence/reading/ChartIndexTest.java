package dev.setpoint.persistence.reading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.persistence.Engine;
import java.util.List;
import java.util.Locale;
import org.jooq.DSLContext;
import org.junit.jupiter.api.Test;

/** A metric that H2's index lacked would make every chart read the rows again, with the same result. */
class ChartIndexTest {

    @Test
    void theEmbeddedDatabasesOneIndexOfReadingsHoldsEveryMetric() {
        DSLContext jooq = Engine.H2.bean(DSLContext.class);
        String ofReadings = " FROM information_schema.index_columns WHERE table_name = 'READING'";
        List<String> metrics = ReadingRows.METRICS.stream()
                .map(metric -> ReadingRows.column(metric).getName().toUpperCase(Locale.ROOT))
                .toList();

        assertThat(jooq.fetch("SELECT DISTINCT index_name" + ofReadings)).hasSize(1);
        assertThat(jooq.fetch("SELECT column_name" + ofReadings).getValues(0, String.class))
                .containsAll(metrics);
    }
}
