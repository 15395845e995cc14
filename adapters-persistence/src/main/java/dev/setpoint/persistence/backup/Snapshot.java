package dev.setpoint.persistence.backup;

import dev.setpoint.persistence.database.EmbeddedFile;
import dev.setpoint.persistence.secret.PrivateFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;

/** H2's copy of an open database, as of one moment, while others go on writing. */
final class Snapshot {

    private static final String FILE_NAME = "snapshot.tmp";

    private Snapshot() {}

    static void write(Connection database, Path folder) throws IOException, SQLException {
        discard(folder);
        PrivateFile.createEmpty(folder.resolve(FILE_NAME));
        try (PreparedStatement backup = database.prepareStatement("BACKUP TO ?")) {
            backup.setString(1, folder.resolve(FILE_NAME).toString());
            backup.execute();
        }
    }

    /** Turns the snapshot in one folder into a database in another. */
    static void unpack(Path folder, Path target) throws IOException {
        Archive.unpack(folder.resolve(FILE_NAME), List.of(EmbeddedFile.NAME), target);
    }

    static void discard(Path folder) throws IOException {
        Files.deleteIfExists(folder.resolve(FILE_NAME));
    }
}
