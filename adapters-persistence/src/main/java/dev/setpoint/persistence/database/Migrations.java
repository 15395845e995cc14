package dev.setpoint.persistence.database;

import dev.setpoint.persistence.StorageException;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.exception.FlywayValidateException;

/** The scripts that make the schema. */
final class Migrations {

    private static final String SCRIPTS = "classpath:dev/setpoint/persistence/";

    private Migrations() {}

    static void apply(DataSource source, DatabaseLocation location) {
        run(
                location,
                () -> flyway(source, location instanceof DatabaseLocation.Postgres ? "postgres" : "h2")
                        .migrate());
    }

    /** Refuses an embedded database's schema that this release could not bring up to date, and changes nothing. */
    static void requireKnown(DataSource source, Object subject) {
        run(subject, () -> flyway(source, "h2", "*:pending").validate());
    }

    /** An engine's own scripts change how rows are laid out, and never what a query sees. */
    private static Flyway flyway(DataSource source, String engine, String... tolerated) {
        return Flyway.configure(Migrations.class.getClassLoader())
                .dataSource(source)
                .locations(SCRIPTS + "migration", SCRIPTS + engine)
                .failOnMissingLocations(true)
                .ignoreMigrationPatterns(tolerated)
                .load();
    }

    private static void run(Object subject, Runnable work) {
        try {
            work.run();
        } catch (FlywayValidateException e) {
            throw new StorageException(
                    "Cannot open " + subject + ": its tables are from another release of Setpoint, probably a newer"
                            + " one. Run that release, or restore a backup.",
                    e);
        } catch (FlywayException e) {
            throw new StorageException("Cannot set up the tables of " + subject + ": " + e.getMessage(), e);
        }
    }
}
