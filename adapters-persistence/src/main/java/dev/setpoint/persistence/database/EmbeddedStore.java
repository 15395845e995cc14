package dev.setpoint.persistence.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;

/** One opening of H2's file, held by a connection outside the pool. H2 ends it when a write fails, and forgets what was not yet written. */
record EmbeddedStore(Connection connection, MVStore store) {
    private static final int ROOM_FOR_A_BATCH =
            (int) Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 8);

    static EmbeddedStore open(DataSource source) throws SQLException {
        Connection connection = source.getConnection();
        var session = (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
        return new EmbeddedStore(connection, session.getDatabase().getStore().getMvStore());
    }

    /** {@code CHECKPOINT SYNC} lacks the middle step: it would not wait for a write that H2 had just begun by itself. */
    void sync() {
        store.commit();
        store.executeFilestoreOperation(() -> {});
        store.sync();
        leaveRoomForABatch();
    }

    /** H2 writes by itself at 19 MB of changed pages, and has no setting for that. In mid-batch, it would write each page twice. */
    private void leaveRoomForABatch() {
        if (store.getUnsavedMemory() >= 0) {
            store.registerUnsavedMemory(-ROOM_FOR_A_BATCH);
        }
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
