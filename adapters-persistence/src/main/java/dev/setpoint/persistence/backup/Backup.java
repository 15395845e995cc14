package dev.setpoint.persistence.backup;

import static java.util.Objects.requireNonNull;

import dev.setpoint.persistence.StorageException;
import dev.setpoint.persistence.database.EmbeddedFile;
import dev.setpoint.persistence.secret.EncryptionKey;
import dev.setpoint.persistence.secret.PrivateFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;

/** Saves a data folder to one file, whether or not a server is using it. The schema stays as it is. */
public final class Backup {

    private Backup() {}

    /** The file appears whole or not at all, and only after the copy in it has been opened. */
    public static Contents write(Path dataFolder, Path archive) {
        EmbeddedFile database = EmbeddedFile.in(dataFolder);
        database.requirePresent();
        Path parent = requireFree(archive);
        try (Scratch scratch = Scratch.within(parent)) {
            copyKey(dataFolder, scratch.folder());
            copyDatabase(database, scratch.folder());
            Contents contents = Contents.of(EmbeddedFile.in(scratch.folder()));
            Path draft = scratch.folder().resolve("draft.zip");
            Archive.pack(scratch.folder(), draft);
            PrivateFile.publish(draft, archive);
            return contents;
        } catch (IOException | SQLException e) {
            throw new StorageException("Cannot back up " + database.location() + " to " + archive + " (" + e + ").", e);
        }
    }

    private static Path requireFree(Path archive) {
        if (Files.exists(archive)) {
            throw new StorageException(archive + " exists already. Choose another name.");
        }
        Path parent = requireNonNull(archive.toAbsolutePath().getParent());
        if (!Files.isDirectory(parent)) {
            throw new StorageException("There is no folder " + parent + ". Create it first.");
        }
        return parent;
    }

    private static void copyKey(Path dataFolder, Path target) throws IOException {
        Path key = dataFolder.resolve(EncryptionKey.FILE_NAME);
        if (Files.notExists(key)) {
            throw new StorageException(
                    "The key file " + key + " is missing, and a backup needs it. Put it back first.");
        }
        EncryptionKey.loadOrCreate(dataFolder);
        Files.copy(key, target.resolve(EncryptionKey.FILE_NAME));
    }

    private static void copyDatabase(EmbeddedFile database, Path target) throws IOException, SQLException {
        Optional<Connection> free = database.openIfFree();
        if (free.isEmpty()) {
            SnapshotPort.fetch(database.location().folder(), target);
            return;
        }
        try (Connection connection = free.get()) {
            Snapshot.write(connection, target);
        }
        Snapshot.unpack(target, target);
        Snapshot.discard(target);
    }
}
