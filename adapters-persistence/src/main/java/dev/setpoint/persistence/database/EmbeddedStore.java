package dev.setpoint.persistence.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.atomic.AtomicReference;
import javax.sql.DataSource;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.jspecify.annotations.Nullable;

/** One opening of H2's file, held by a connection outside the pool. H2 ends it when a write fails, and forgets what was not yet written. */
final class EmbeddedStore {
    private static final int ROOM_FOR_A_BATCH =
            (int) Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 8);
    /** After a crash H2 follows a chain of up to 21 commits from the file's header, so none of those may be overwritten. */
    private static final int COMMITS_KEPT = 32;
    /** H2 would wait 45 s, in the hope that the system has written its buffers by then. Holding the synced version makes sure. */
    private static final int MILLIS_BEFORE_REUSE = 1000;

    private final Connection connection;
    private final MVStore store;
    private final Compaction compaction;
    /** While a version is held, no page of it is overwritten. */
    private MVStore.@Nullable TxCounter synced;

    private EmbeddedStore(Connection connection, MVStore store) {
        this.connection = connection;
        this.store = store;
        this.compaction = new Compaction(store, System::nanoTime);
    }

    static EmbeddedStore open(DataSource source) throws SQLException {
        Connection connection = source.getConnection();
        var session = (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
        return new EmbeddedStore(connection, session.getDatabase().getStore().getMvStore());
    }

    Connection connection() {
        return connection;
    }

    /** {@code CHECKPOINT SYNC} would not wait for a write that H2 had just begun by itself. */
    synchronized void sync() {
        compaction.beforeCommit(store.getUnsavedMemory() + ROOM_FOR_A_BATCH);
        store.commit();
        var written = new AtomicReference<MVStore.TxCounter>();
        store.executeFilestoreOperation(() -> written.set(store.registerVersionUsage()));
        store.sync();
        hold(written.get());
        store.setVersionsToKeep(COMMITS_KEPT);
        store.setRetentionTime(MILLIS_BEFORE_REUSE);
        leaveRoomForABatch();
    }

    private void hold(MVStore.@Nullable TxCounter version) {
        if (synced != null) {
            store.deregisterVersionUsage(synced);
        }
        synced = version;
    }

    /** H2 writes by itself at 19 MB of changed pages, and has no setting for that. In mid-batch, it would write each page twice. */
    private void leaveRoomForABatch() {
        if (store.getUnsavedMemory() >= 0) {
            store.registerUnsavedMemory(-ROOM_FOR_A_BATCH);
        }
    }

    synchronized void close() throws SQLException {
        hold(null);
        connection.close();
    }

    /** Lets go of the file without writing to it. */
    void abandon() {
        try (connection;
                Statement statement = connection.createStatement()) {
            statement.execute("SHUTDOWN IMMEDIATELY");
        } catch (SQLException closedAlready) {
            store.closeImmediately();
        }
    }
}
