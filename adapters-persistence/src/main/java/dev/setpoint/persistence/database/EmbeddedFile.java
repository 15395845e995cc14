package dev.setpoint.persistence.database;

import dev.setpoint.persistence.StorageException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import javax.sql.DataSource;
import org.h2.api.ErrorCode;

/** The file of an embedded database, taken as it is: nothing here creates it or migrates it. */
public record EmbeddedFile(DatabaseLocation.Embedded location) {

    public static final String NAME = "setpoint.mv.db";

    public static EmbeddedFile in(Path folder) {
        return new EmbeddedFile(new DatabaseLocation.Embedded(folder));
    }

    public Path path() {
        return location.folder().resolve(NAME);
    }

    public void requirePresent() {
        if (Files.notExists(path())) {
            throw new StorageException("There is no database in " + location.folder()
                    + ". Set SETPOINT_DATA_DIR to the server's data folder.");
        }
    }

    /** Returns empty if a server has it open. No server can start on it until the connection is closed. */
    public Optional<Connection> openIfFree() {
        try {
            return Optional.of(source().getConnection());
        } catch (SQLException e) {
            if (e.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1) {
                return Optional.empty();
            }
            throw EmbeddedDatabase.cannotOpen(location, e);
        }
    }

    /** Refuses tables that this release does not know, in a message that names the subject. */
    public void requireKnownSchema(String subject) {
        Migrations.requireKnown(source(), subject);
    }

    private DataSource source() {
        return EmbeddedDatabase.source(location, ";IFEXISTS=TRUE");
    }
}
