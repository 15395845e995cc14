package dev.setpoint.persistence.database;

import java.util.function.Supplier;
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

    Availability availability();

    /** Runs a transaction, and returns its result once that would survive a power cut. */
    <T> T durably(Supplier<T> transaction);

    /** Adds and drops the partitions of history, if this database has any. Nothing can use a table while its rows move. */
    void arrangePartitions(int mostRowsToMove);

    /** Lets the work in progress finish, then closes. */
    @Override
    void close();
}
