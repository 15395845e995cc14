package dev.setpoint.persistence.database;

import dev.setpoint.persistence.StorageException;
import java.nio.file.Path;

/** Which database to open. Its text form is safe to log. */
public sealed interface DatabaseLocation {

    /** H2, in files of the given folder. */
    record Embedded(Path folder) implements DatabaseLocation {

        public Embedded {
            folder = folder.toAbsolutePath().normalize();
            if (folder.toString().contains(";")) {
                throw new StorageException("The data folder " + folder
                        + " has a semicolon in its path, which H2 cannot open. Choose another folder.");
            }
        }

        @Override
        public String toString() {
            return "the database in " + folder;
        }
    }

    /** A PostgreSQL server. An empty user or password leaves it to the URL. */
    record Postgres(String jdbcUrl, String user, String password) implements DatabaseLocation {

        public Postgres {
            // The driver would take "user:password@host" for a host name, and repeat it in its errors.
            if (!jdbcUrl.startsWith("jdbc:postgresql:")
                    || withoutParameters(jdbcUrl).contains("@")) {
                throw new StorageException("The database URL must look like jdbc:postgresql://host:5432/database,"
                        + " with the user and the password given separately.");
            }
        }

        @Override
        public String toString() {
            return "PostgreSQL at " + withoutParameters(jdbcUrl);
        }

        private static String withoutParameters(String url) {
            return url.replaceFirst("(?s)\\?.*", "");
        }
    }
}
