package dev.setpoint.persistence.secret;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.setpoint.persistence.StorageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class EncryptionKeyTest {

    @TempDir
    Path folder;

    @Test
    void aLaterStartGetsTheSameKey() {
        byte[] stored = new SecretCipher(EncryptionKey.loadOrCreate(folder)).encrypt("key", "owner");

        assertThat(new SecretCipher(EncryptionKey.loadOrCreate(folder)).decrypt(stored, "owner"))
                .contains("key");
        assertThat(folder.toFile().list()).containsExactly(EncryptionKey.FILE_NAME);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aNewFolderAndItsKeyAreForTheOwnerOnly() throws IOException {
        Path data = folder.resolve("data");

        EncryptionKey.loadOrCreate(data);

        assertThat(Files.getPosixFilePermissions(data)).isEqualTo(PosixFilePermissions.fromString("rwx------"));
        assertThat(Files.getPosixFilePermissions(data.resolve(EncryptionKey.FILE_NAME)))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void aDamagedKeyFileIsReportedAndLeftAlone() throws IOException {
        Path file = Files.writeString(folder.resolve(EncryptionKey.FILE_NAME), "AAECAwQF");

        assertThatThrownBy(() -> EncryptionKey.loadOrCreate(folder))
                .isInstanceOf(StorageException.class)
                .hasMessageContaining(file + " is damaged");
        assertThat(file).hasContent("AAECAwQF");
    }

    @Test
    void aFileInPlaceOfTheFolderIsReported() throws IOException {
        Path file = Files.createFile(folder.resolve("data"));

        assertThatThrownBy(() -> EncryptionKey.loadOrCreate(file))
                .isInstanceOf(StorageException.class)
                .hasMessageContaining("Check that the data folder is a folder");
    }
}
