package dev.setpoint.persistence.backup;

import dev.setpoint.domain.common.Words;
import dev.setpoint.persistence.database.EmbeddedFile;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** What a backup holds, by which an operator can tell it from a wrong one. */
public record Contents(long tenants, long devices, long readings) {

    /** Opens the copy, and so shows that it can be opened. */
    static Contents of(EmbeddedFile copy) throws SQLException {
        try (Connection connection = copy.openIfFree().orElseThrow();
                Statement statement = connection.createStatement();
                ResultSet counts = statement.executeQuery(
                        "SELECT (SELECT COUNT(*) FROM tenant), (SELECT COUNT(*) FROM device), (SELECT COUNT(*) FROM reading)")) {
            counts.next();
            return new Contents(counts.getLong(1), counts.getLong(2), counts.getLong(3));
        }
    }

    public String inWords() {
        return Words.count(tenants, "tenant") + ", " + Words.count(devices, "device") + " and "
                + Words.count(readings, "reading");
    }
}
