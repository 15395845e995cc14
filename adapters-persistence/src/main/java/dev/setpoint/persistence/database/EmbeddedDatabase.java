package dev.setpoint.persistence.database;

import dev.setpoint.persistence.StorageException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.h2.api.ErrorCode;
import org.h2.jdbcx.JdbcDataSource;
import org.jooq.SQLDialect;

/** H2 on disk. A commit alone is only in memory there, so durability takes a sync of the file. */
final class EmbeddedDatabase implements Database {

    private static final String SETTINGS = String.join(
            ";",
            // H2's own shutdown hook would close the database under the workers.
            "DB_CLOSE_ON_EXIT=FALSE",
            "DEFAULT_NULL_ORDERING=HIGH",
            // In a local zone, a time in the hour that repeats in autumn could be stored an hour off.
            "TIME ZONE=UTC",
            "LOCK_TIMEOUT=" + Pool.LOCK_TIMEOUT.toMillis(),
            "QUERY_CACHE_SIZE=128",
            "CACHE_SIZE=65536",
            // The trace file would record the values of failed statements.
            "TRACE_LEVEL_FILE=0");

    /** Outside the pool, so that a sync never waits for a connection; it also holds the database open. */
    private final Connection syncConnection;

    private final Pool pool;
    private final GroupCommit groupCommit = new GroupCommit(this::sync);

    private EmbeddedDatabase(Connection syncConnection, Pool pool) {
        this.syncConnection = syncConnection;
        this.pool = pool;
    }

    /** A stop waits for this, since H2 cannot roll back half a migration. */
    static EmbeddedDatabase open(DatabaseLocation.Embedded location) {
        return ExitGuard.during(() -> openAndMigrate(location));
    }

    private static EmbeddedDatabase openAndMigrate(DatabaseLocation.Embedded location) {
        DataSource source = source(location, "");
        try {
            Connection syncConnection = source.getConnection();
            try {
                var database = new EmbeddedDatabase(syncConnection, Pool.migrated(source, location, ""));
                database.awaitDurable();
                return database;
            } catch (RuntimeException e) {
                syncConnection.close();
                throw e;
            }
        } catch (SQLException e) {
            throw cannotOpen(location, e);
        }
    }

    static DataSource source(DatabaseLocation.Embedded location, String moreSettings) {
        var source = new JdbcDataSource();
        // An interrupt closes a file channel. Nothing should interrupt database work, but "retry:" reopens it if so.
        source.setURL("jdbc:h2:retry:" + location.folder().resolve("setpoint") + ";" + SETTINGS + moreSettings);
        source.setUser("setpoint");
        return source;
    }

    static StorageException cannotOpen(DatabaseLocation.Embedded location, SQLException e) {
        return new StorageException("Cannot open " + location + ": " + reason(e), e);
    }

    private static String reason(SQLException e) {
        return switch (e.getErrorCode()) {
            case ErrorCode.DATABASE_ALREADY_OPEN_1 ->
                "another Setpoint is using it. Stop that one, or choose another data folder.";
            case ErrorCode.FILE_CORRUPTED_1, ErrorCode.FILE_VERSION_ERROR_1 ->
                "its file is damaged. Restore the data folder from a backup.";
            default -> String.valueOf(e.getMessage());
        };
    }

    @Override
    public DataSource dataSource() {
        return pool.dataSource();
    }

    @Override
    public SQLDialect dialect() {
        return SQLDialect.H2;
    }

    @Override
    public void awaitDurable() {
        groupCommit.await();
    }

    private void sync() {
        try (Statement statement = syncConnection.createStatement()) {
            statement.execute("CHECKPOINT SYNC");
        } catch (SQLException e) {
            throw new StorageException("Cannot write the database to disk. Check that the disk has room.", e);
        }
    }

    @Override
    public void close() {
        pool.close();
        try {
            syncConnection.close();
        } catch (SQLException e) {
            throw new StorageException("The database did not close cleanly; it recovers at the next start.", e);
        }
    }
}
