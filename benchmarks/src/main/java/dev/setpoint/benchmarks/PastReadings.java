package dev.setpoint.benchmarks;

import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Writes history straight into the table, since posting ten million uplinks would take most of an hour. */
final class PastReadings {
    private static final long YEAR = Duration.ofDays(365).dividedBy(Freezers.INTERVAL);
    private static final int ROWS_PER_STATEMENT = 100_000;

    private PastReadings() {}

    /** Gives the first device a year. The next start then makes PostgreSQL's partitions for those months. */
    static void writeYear(Storage storage, Instant before) throws SQLException {
        long first = firstKey(storage);
        storage.execute(insert(storage, first, first, YEAR, before));
    }

    /** Gives each of the other devices so many. */
    static void writeRest(Storage storage, int devices, int each, Instant before) throws SQLException {
        long end = firstKey(storage) + devices;
        long step = ROWS_PER_STATEMENT / each;
        List<String> statements = new ArrayList<>();
        for (long from = end - devices + 1; from < end; from += step) {
            statements.add(insert(storage, from, Math.min(from + step, end) - 1, each, before));
        }
        statements.addAll(storage.isPostgres() ? List.of("VACUUM ANALYZE", "CHECKPOINT") : List.of("CHECKPOINT SYNC"));
        storage.execute(statements.toArray(String[]::new));
    }

    private static long firstKey(Storage storage) throws SQLException {
        return storage.number("SELECT device_key FROM listing WHERE device_id = '" + Freezers.eui(0) + "'");
    }

    /** An import gives its devices consecutive keys. */
    private static String insert(Storage storage, long fromKey, long toKey, long each, Instant before) {
        String at = "TIMESTAMP WITH TIME ZONE '%s' - (%d - MOD(n, %d)) * INTERVAL '%d' MINUTE"
                .formatted(before, each, each, Freezers.INTERVAL.toMinutes());
        return """
            INSERT INTO reading (tenant_id, device_key, measured_at, received_at, channel, estimated, temperature, humidity, probe_temperature, battery_voltage)
            SELECT 'bench', %d + n / %d, %s, %s, 0, FALSE, 21 + MOD(n, 97) * 0.01, 60 + MOD(n, 29) * 0.1, MOD(n, 89) * 0.01 - 20, 3.05
            FROM %s(0, %d) AS numbers (n)""".formatted(
                        fromKey,
                        each,
                        at,
                        at,
                        storage.isPostgres() ? "generate_series" : "SYSTEM_RANGE",
                        (toKey - fromKey + 1) * each - 1);
    }
}
