package dev.setpoint.persistence.database;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.ThreadLocalRandom;

/** A write that needs about as much room as a batch of events, and leaves nothing behind. */
final class WriteProbe {
    private static final int BYTES = 256 * 1024;

    private WriteProbe() {}

    static void write(Connection connection) throws SQLException {
        // Random, so that it cannot be compressed.
        byte[] filler = new byte[BYTES];
        ThreadLocalRandom.current().nextBytes(filler);
        try (PreparedStatement insert = connection.prepareStatement("INSERT INTO write_probe VALUES (?)")) {
            insert.setBytes(1, filler);
            insert.execute();
        }
    }

    static void clear(Connection connection) throws SQLException {
        try (Statement delete = connection.createStatement()) {
            delete.execute("DELETE FROM write_probe");
        }
    }
}
