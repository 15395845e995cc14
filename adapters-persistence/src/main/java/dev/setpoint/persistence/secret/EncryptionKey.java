package dev.setpoint.persistence.secret;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.setpoint.persistence.StorageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.Base64;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;

/** The 256-bit key that protects stored secrets. It is kept outside the database, so that a dump gives none away. */
public final class EncryptionKey {

    public static final String FILE_NAME = "secrets.key";

    private static final int BYTES = 32;

    private final SecretKey key;

    private EncryptionKey(byte[] bytes) {
        key = new SecretKeySpec(bytes, "AES");
    }

    public static EncryptionKey random() {
        byte[] bytes = new byte[BYTES];
        new SecureRandom().nextBytes(bytes);
        return new EncryptionKey(bytes);
    }

    /** Reads a key in the form that the key file has: 32 bytes in Base64. */
    public static EncryptionKey parse(String base64) {
        if (!isKey(base64)) {
            throw new StorageException("An encryption key must be " + BYTES + " bytes in Base64.");
        }
        return new EncryptionKey(Base64.getDecoder().decode(base64.strip()));
    }

    /** Reads the key file of the data folder. A missing file or folder is created, for its owner only. */
    public static EncryptionKey loadOrCreate(Path dataFolder) {
        Path file = dataFolder.resolve(FILE_NAME);
        try {
            if (Files.notExists(file)) {
                PrivateFile.createIfAbsent(
                        file, Base64.getEncoder().encodeToString(random().key.getEncoded()) + "\n");
            }
            String text = new String(Files.readAllBytes(file), US_ASCII);
            if (!isKey(text)) {
                throw new StorageException("The key file " + file + " is damaged. Restore it from a backup, or delete"
                        + " it and enter each connection's API key again.");
            }
            return parse(text);
        } catch (IOException e) {
            throw new StorageException(
                    "Cannot use the key file " + file + ". Check that the data folder is a folder that this user may"
                            + " write to (" + e + ").",
                    e);
        }
    }

    private static boolean isKey(String text) {
        return text.strip().matches("[A-Za-z0-9+/]{43}=?");
    }

    SecretKey aes() {
        return key;
    }

    @Override
    public String toString() {
        return "EncryptionKey[hidden]";
    }
}
