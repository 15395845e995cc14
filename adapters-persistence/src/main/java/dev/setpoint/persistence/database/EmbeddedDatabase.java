package dev.setpoint.persistence.database;

import dev.setpoint.domain.common.StorageDown;
import dev.setpoint.persistence.StorageException;
import java.sql.SQLException;
import java.util.function.Supplier;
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
            // It would overwrite what Selectivities has set.
            "ANALYZE_AUTO=0",
            "QUERY_CACHE_SIZE=128",
            "CACHE_SIZE=65536",
            // Compaction does this.
            "AUTO_COMPACT_FILL_RATE=0",
            // The trace file would record the values of failed statements.
            "TRACE_LEVEL_FILE=0");

    private final DataSource source;
    private final Availability availability = new Availability(this::reopen);
    private final GroupCommit groupCommit = new GroupCommit(this::sync);
    private final Pool pool;
    private volatile EmbeddedStore store;

    private EmbeddedDatabase(DataSource source, EmbeddedStore store, DatabaseLocation location) {
        this.source = source;
        this.store = store;
        this.pool = Pool.migrated(source, location, "", availability);
    }

    /** A stop waits for this, since H2 cannot roll back half a migration. */
    static EmbeddedDatabase open(DatabaseLocation.Embedded location) {
        return ExitGuard.during(() -> openAndMigrate(location));
    }

    private static EmbeddedDatabase openAndMigrate(DatabaseLocation.Embedded location) {
        DataSource source = source(location, "");
        try {
            EmbeddedStore store = EmbeddedStore.open(source);
            try {
                var database = new EmbeddedDatabase(source, store, location);
                Selectivities.pin(store.connection());
                store.sync();
                return database;
            } catch (SQLException | RuntimeException e) {
                store.close();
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
    public Availability availability() {
        return availability;
    }

    @Override
    public <T> T durably(Supplier<T> transaction) {
        EmbeddedStore before = store;
        T result = transaction.get();
        // Even if it wrote nothing: a repeated event is acknowledged on the strength of another's commit.
        groupCommit.await();
        if (!store.equals(before)) {
            throw new StorageDown("The database was opened anew meanwhile.");
        }
        return result;
    }

    @Override
    public void arrangePartitions(int mostRowsToMove) {
        // H2 has none.
    }

    private void sync() {
        try {
            store.sync();
        } catch (RuntimeException e) {
            throw availability.unwritable(e);
        }
    }

    private void reopen() throws SQLException {
        store.abandon();
        store = EmbeddedStore.open(source);
        pool.renew();
        WriteProbe.write(store.connection());
        store.sync();
        WriteProbe.clear(store.connection());
    }

    @Override
    public void close() {
        availability.close();
        pool.close();
        try {
            store.close();
        } catch (SQLException e) {
            throw new StorageException("The database did not close cleanly; it recovers at the next start.", e);
        }
    }
}
