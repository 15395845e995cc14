package dev.setpoint.persistence.database;

import javax.sql.DataSource;
import org.jooq.SQLDialect;

/** An open database whose schema is up to date. */
public sealed interface Database extends AutoCloseable permits EmbeddedDatabase, PostgresDatabase {

    /** Opens and migrates it, or throws a {@link dev.setpoint.persistence.StorageException} that says why not. */
    static Database open(DatabaseLocation location) {
        return location instanceof DatabaseLocation.Embedded embedded
                ? EmbeddedDatabase.open(embedded)
                : PostgresDatabase.open((DatabaseLocation.Postgres) location);
    }

    DataSource dataSource();

    SQLDialect dialect();

    /** Returns once everything committed before this call would survive a power cut. */
    void awaitDurable();

    /** Lets the work in progress finish, then closes. */
    @Override
    void close();
}
