package dev.setpoint.benchmarks;

import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes history straight into the table, since posting ten million uplinks would take most of an hour. The devices of a group take
 * turns, as they do in life, so that no two readings of one device share a page.
 */
final class PastReadings {
    /** The first group has a year. */
    static final int GROUP = 100;

    private static final long YEAR = Duration.ofDays(365).dividedBy(Freezers.INTERVAL);
    private static final int ROUNDS_PER_STATEMENT = 1000;

    private final Storage storage;
    private final Instant before;
    private final long firstKey;

    PastReadings(Storage storage, Instant before) throws SQLException {
        this.storage = storage;
        this.before = before;
        this.firstKey = storage.number("SELECT device_key FROM listing WHERE device_id = '" + Freezers.eui(0) + "'");
    }

    /** The next start then makes PostgreSQL's partitions for those months. */
    void writeYear() throws SQLException {
        storage.execute(inserts(0, GROUP, YEAR).toArray(String[]::new));
    }

    /** Gives each of the other devices so many. */
    void writeRest(int devices, int each) throws SQLException {
        List<String> statements = new ArrayList<>();
        for (int first = GROUP; first < devices; first += GROUP) {
            statements.addAll(inserts(first, Math.min(GROUP, devices - first), each));
        }
        statements.addAll(storage.isPostgres() ? List.of("VACUUM ANALYZE", "CHECKPOINT") : List.of("CHECKPOINT SYNC"));
        storage.execute(statements.toArray(String[]::new));
    }

    /** An import gives its devices consecutive keys. */
    private List<String> inserts(int firstDevice, int devices, long rounds) {
        String at = "TIMESTAMP WITH TIME ZONE '%s' - (%d - n / %d) * INTERVAL '%d' MINUTE"
                .formatted(before, rounds, devices, Freezers.INTERVAL.toMinutes());
        List<String> statements = new ArrayList<>();
        for (long round = 0; round < rounds; round += ROUNDS_PER_STATEMENT) {
            statements.add("""
                INSERT INTO reading (tenant_id, device_key, measured_at, received_at, channel, estimated, temperature, humidity, probe_temperature, battery_voltage)
                SELECT 'bench', %d + MOD(n, %d), %s, %s, 0, FALSE, 21 + MOD(n, 97) * 0.01, 60 + MOD(n, 29) * 0.1, MOD(n, 89) * 0.01 - 20, 3.05
                FROM %s(%d, %d) AS numbers (n)""".formatted(
                            firstKey + firstDevice,
                            devices,
                            at,
                            at,
                            storage.isPostgres() ? "generate_series" : "SYSTEM_RANGE",
                            round * devices,
                            Math.min(round + ROUNDS_PER_STATEMENT, rounds) * devices - 1));
        }
        return statements;
    }
}
