package dev.setpoint.benchmarks;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Random;

/** The least that an uplink can cost the database: one narrow row inserted and one updated, 256 to a durable commit. */
final class Floor {
    private static final int BATCH = 256;

    private Floor() {}

    static double eventsPerSecond(Storage storage, int devices, Duration length) throws SQLException {
        storage.execute(
                "CREATE TABLE floor_device (id BIGINT PRIMARY KEY, last_seen TIMESTAMP(3) WITH TIME ZONE, temperature REAL)",
                "CREATE TABLE floor_reading (device BIGINT, at TIMESTAMP(3) WITH TIME ZONE, temperature REAL, humidity REAL, PRIMARY KEY (device, at))",
                "INSERT INTO floor_device (id) SELECT * FROM %s(0, %d)"
                        .formatted(storage.isPostgres() ? "generate_series" : "SYSTEM_RANGE", devices - 1),
                "ANALYZE " + (storage.isPostgres() ? "" : "TABLE ") + "floor_device");
        double rate;
        try (Connection connection = storage.connect()) {
            rate = measure(connection, devices, length, !storage.isPostgres());
        }
        storage.execute("DROP TABLE floor_device, floor_reading");
        return rate;
    }

    private static double measure(Connection connection, int devices, Duration length, boolean needsSync)
            throws SQLException {
        connection.setAutoCommit(false);
        Random random = new Random(1);
        OffsetDateTime time = OffsetDateTime.now(ZoneOffset.UTC);
        long events = 0;
        long began = System.nanoTime();
        try (PreparedStatement insert =
                        connection.prepareStatement("INSERT INTO floor_reading VALUES (?, ?, 21.4, 61.2)");
                PreparedStatement update = connection.prepareStatement(
                        "UPDATE floor_device SET last_seen = ?, temperature = 21.4 WHERE id = ?");
                Statement sync = connection.createStatement()) {
            for (; System.nanoTime() - began < length.toNanos(); events += BATCH) {
                for (int row = 0; row < BATCH; row++) {
                    long device = random.nextInt(devices);
                    time = time.plusSeconds(1);
                    add(insert, device, time);
                    add(update, time, device);
                }
                insert.executeBatch();
                update.executeBatch();
                connection.commit();
                if (needsSync) {
                    sync.execute("CHECKPOINT SYNC");
                }
            }
        }
        return events * 1e9 / (System.nanoTime() - began);
    }

    private static void add(PreparedStatement statement, Object first, Object second) throws SQLException {
        statement.setObject(1, first);
        statement.setObject(2, second);
        statement.addBatch();
    }
}
