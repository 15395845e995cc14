package dev.setpoint.persistence.transfer;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.setpoint.persistence.StorageException;
import dev.setpoint.persistence.database.Database;
import dev.setpoint.persistence.database.DatabaseLocation;
import dev.setpoint.persistence.database.EmbeddedFile;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.function.ObjLongConsumer;

/** Copies the embedded database into an empty one on PostgreSQL, in one transaction. */
public final class Transfer {

    private Transfer() {}

    /** Brings both schemas up to date first. It tells of each table once that is copied, and returns the number of rows. */
    public static long run(Path dataFolder, DatabaseLocation.Postgres target, ObjLongConsumer<String> tableCopied) {
        EmbeddedFile source = EmbeddedFile.in(dataFolder);
        source.requirePresent();
        try (Database from = Database.open(source.location());
                Database to = Database.open(target);
                Connection h2 = from.dataSource().getConnection();
                Connection postgres = to.dataSource().getConnection()) {
            // Or H2 would gather a whole table before it returned the first row.
            execute(h2, "SET LAZY_QUERY_EXECUTION TRUE");
            // The pool rolls back what is not committed.
            postgres.setAutoCommit(false);
            var catalogue = new Catalogue(h2);
            List<TableCopy> tables = catalogue.tables();
            lockEmpty(tables, postgres, target);
            long total = 0;
            for (TableCopy table : tables) {
                long rows = table.run(h2, postgres);
                // The foreign keys of the tables to come are checked against this one, by a plan that must know its
                // size.
                execute(postgres, "ANALYZE " + table.name());
                tableCopied.accept(table.name(), rows);
                total += rows;
            }
            for (String restart : catalogue.restarts()) {
                execute(postgres, restart);
            }
            postgres.commit();
            to.arrangePartitions(Integer.MAX_VALUE);
            return total;
        } catch (SQLException | IOException e) {
            Throwable reason = e instanceof IOException ? requireNonNullElse(e.getCause(), e) : e;
            throw new StorageException("Nothing was copied to " + target + ": " + reason.getMessage(), e);
        }
    }

    private static void lockEmpty(List<TableCopy> tables, Connection postgres, DatabaseLocation target)
            throws SQLException {
        execute(
                postgres,
                tables.stream().map(TableCopy::name).collect(joining(", ", "LOCK TABLE ", " IN EXCLUSIVE MODE")));
        for (TableCopy table : tables) {
            if (table.hasRowsIn(postgres)) {
                throw new StorageException(target + " has data already, in the table " + table.name()
                        + ". Create an empty database, and name it in SETPOINT_DB_URL.");
            }
        }
    }

    private static void execute(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
