package dev.setpoint.persistence;

import dev.setpoint.persistence.database.DatabaseLocation;
import dev.setpoint.persistence.secret.EncryptionKey;
import java.nio.file.Path;
import java.util.Map;

/**
 * Where the data lives and which key protects its secrets.
 *
 * <pre>{@code
 * ApplicationContext.builder().properties(Persistence.embedded(dataFolder).properties()).start();
 * }</pre>
 *
 * <p>The context opens and migrates the database as it starts; {@link StorageException#causing} finds the reason if
 * it cannot. It closes the database after the beans that depend on a store.
 */
public record Persistence(DatabaseLocation location, EncryptionKey key) {

    static final String PROPERTY = "setpoint.persistence";

    /** H2 in the data folder, with the key file beside it. Both are created if they are missing. */
    public static Persistence embedded(Path dataFolder) {
        return new Persistence(new DatabaseLocation.Embedded(dataFolder), EncryptionKey.loadOrCreate(dataFolder));
    }

    /** PostgreSQL. Every node that shares the database needs the same key. */
    public static Persistence postgres(String jdbcUrl, String user, String password, EncryptionKey key) {
        return new Persistence(new DatabaseLocation.Postgres(jdbcUrl, user, password), key);
    }

    /** The properties that switch this module's beans on. */
    public Map<String, Object> properties() {
        // An object, not strings: Micronaut would expand a "${" in a password or a path.
        return Map.of(PROPERTY, this, "datasources.default.dialect", "ANSI");
    }
}
