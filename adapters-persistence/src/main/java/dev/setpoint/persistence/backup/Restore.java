package dev.setpoint.persistence.backup;

import dev.setpoint.persistence.StorageException;
import dev.setpoint.persistence.database.EmbeddedFile;
import dev.setpoint.persistence.secret.EncryptionKey;
import dev.setpoint.persistence.secret.PrivateFile;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A backup that was put into a data folder.
 *
 * @param replaced the folder that now has the database and the key that were there before, if any were
 */
public record Restore(Contents contents, Optional<Path> replaced) {

    /** Touches what is in the folder only once the backup has been unpacked and opened, and deletes none of it. */
    public static Restore from(Path archive, Path dataFolder, boolean replace) {
        EmbeddedFile database = EmbeddedFile.in(dataFolder);
        Path folder = database.location().folder();
        if (!Files.isRegularFile(archive)) {
            throw new StorageException("There is no file " + archive + ".");
        }
        try {
            requireUnused(database);
            if (!replace && Files.exists(database.path())) {
                throw new StorageException("There is a database in " + folder
                        + " already. Add --replace to move it aside, or choose another data folder.");
            }
            PrivateFile.createFolder(folder);
            try (Scratch scratch = Scratch.within(folder)) {
                Contents contents = unpackAndCheck(archive, scratch.folder());
                // Unpacking takes a while, in which a server may have started.
                requireUnused(database);
                Optional<Path> replaced = moveAside(folder);
                for (String name : Archive.FILES) {
                    PrivateFile.publish(scratch.folder().resolve(name), folder.resolve(name));
                }
                return new Restore(contents, replaced);
            }
        } catch (IOException | SQLException e) {
            throw new StorageException("Cannot restore " + archive + " to " + folder + " (" + e + ").", e);
        }
    }

    private static Contents unpackAndCheck(Path archive, Path scratch) throws IOException, SQLException {
        Archive.unpack(archive, Archive.FILES, scratch);
        EncryptionKey.parse(Files.readString(scratch.resolve(EncryptionKey.FILE_NAME)));
        EmbeddedFile copy = EmbeddedFile.in(scratch);
        Contents contents = Contents.of(copy);
        copy.requireKnownSchema(archive.toString());
        return contents;
    }

    /** Tries H2's lock without H2, which could not open the damaged file that a restore is there to replace. */
    private static void requireUnused(EmbeddedFile database) throws IOException {
        if (Files.exists(database.path()) && isLocked(database.path())) {
            throw new StorageException("Setpoint is using " + database.location() + ". Stop it first.");
        }
    }

    private static boolean isLocked(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            return channel.tryLock() == null;
        } catch (OverlappingFileLockException byThisProcess) {
            return true;
        }
    }

    private static Optional<Path> moveAside(Path folder) throws IOException {
        List<String> present = Stream.of(EmbeddedFile.NAME, EncryptionKey.FILE_NAME)
                .filter(name -> Files.exists(folder.resolve(name)))
                .toList();
        if (present.isEmpty()) {
            return Optional.empty();
        }
        Path aside = Files.createTempDirectory(folder, "replaced-");
        for (String name : present) {
            Files.move(folder.resolve(name), aside.resolve(name));
        }
        return Optional.of(aside);
    }
}
