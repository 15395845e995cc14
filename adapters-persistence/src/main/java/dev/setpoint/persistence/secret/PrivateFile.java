package dev.setpoint.persistence.secret;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;

/** Creates files that only their owner can read, and that are on disk whole or not at all. */
public final class PrivateFile {

    private PrivateFile() {}

    public static void createIfAbsent(Path file, String content) throws IOException {
        createFolder(folderOf(file));
        // A temporary file is its owner's alone from the start.
        Path draft = Files.createTempFile(folderOf(file), "key", ".tmp");
        try {
            Files.writeString(draft, content);
            publish(draft, file);
        } catch (FileAlreadyExistsException anotherProcessWasFirst) {
            // Its content stands.
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    public static void createEmpty(Path file) throws IOException {
        Files.createFile(file, permissions(file, "rw-------"));
    }

    /** Leaves a folder that exists as it is. */
    public static void createFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder, permissions(folder, "rwx------"));
        }
    }

    /** Gives a finished draft its name, which must be free, and returns once both would survive a power cut. */
    public static void publish(Path draft, Path file) throws IOException {
        try (FileChannel content = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            content.force(true);
        }
        Files.move(draft, file);
        if (isPosix(file)) {
            try (FileChannel entries = FileChannel.open(folderOf(file))) {
                entries.force(true);
            }
        }
    }

    private static Path folderOf(Path file) {
        return requireNonNull(file.toAbsolutePath().getParent());
    }

    private static FileAttribute<?>[] permissions(Path path, String mode) {
        return isPosix(path)
                ? new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(mode))}
                : new FileAttribute<?>[0];
    }

    private static boolean isPosix(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix");
    }
}
