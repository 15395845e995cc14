package dev.setpoint.persistence.backup;

import dev.setpoint.persistence.StorageException;
import dev.setpoint.persistence.database.EmbeddedFile;
import dev.setpoint.persistence.secret.EncryptionKey;
import dev.setpoint.persistence.secret.PrivateFile;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.*;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** The format of a backup: a ZIP file of the key and the database, named as in the data folder. */
final class Archive {

    /** The key comes first, so that a database is never in place without it. */
    static final List<String> FILES = List.of(EncryptionKey.FILE_NAME, EmbeddedFile.NAME);

    private Archive() {}

    static void pack(Path folder, Path archive) throws IOException {
        PrivateFile.createEmpty(archive);
        try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(archive)))) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (String name : FILES) {
                zip.putNextEntry(new ZipEntry(name));
                Files.copy(folder.resolve(name), zip);
            }
        }
    }

    /** Takes only the named files, and checks each against its checksum. */
    static void unpack(Path archive, List<String> names, Path folder) throws IOException {
        List<String> missing = new ArrayList<>(names);
        try (var zip = new ZipInputStream(new BufferedInputStream(Files.newInputStream(archive)))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (missing.remove(entry.getName())) {
                    Path file = folder.resolve(entry.getName());
                    PrivateFile.createEmpty(file);
                    try (OutputStream content = Files.newOutputStream(file)) {
                        zip.transferTo(content);
                    }
                }
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new StorageException(archive + " is damaged or cut short (" + e.getMessage() + ").", e);
        }
        if (!missing.isEmpty()) {
            throw new StorageException(
                    archive + " is not a whole backup of Setpoint: it has no " + missing.get(0) + ".");
        }
    }
}
