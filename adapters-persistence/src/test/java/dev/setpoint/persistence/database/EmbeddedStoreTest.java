package dev.setpoint.persistence.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedStoreTest {
    private static final int ROW_BYTES = 100_000;
    private static final int WRITES = 100;

    @TempDir
    Path folder;

    /** A power cut would otherwise find the last synced state overwritten by one that never reached the disk. */
    @Test
    void roomIsReusedOnlyOnceWhatReplacedItIsSynced() throws SQLException {
        EmbeddedStore store = EmbeddedStore.open(EmbeddedDatabase.source(new DatabaseLocation.Embedded(folder), ""));
        try (Statement sql = store.connection().createStatement()) {
            sql.execute("CREATE TABLE one_row AS SELECT REPEAT('x', " + ROW_BYTES + ") AS text");
            store.sync();

            for (int write = 0; write < WRITES; write++) {
                rewrite(sql, write);
            }
            long withoutSyncs = fileBytes();
            for (int write = 0; write < WRITES; write++) {
                store.sync();
                rewrite(sql, write);
            }

            assertThat(withoutSyncs).isGreaterThan(WRITES * ROW_BYTES);
            assertThat(fileBytes()).isLessThanOrEqualTo(withoutSyncs + ROW_BYTES);
        } finally {
            store.close();
        }
    }

    /** Writes to the file as H2 does by itself, with no sync, and leaves no waiting time to hide behind. */
    private static void rewrite(Statement sql, int number) throws SQLException {
        sql.execute("SET RETENTION_TIME 0");
        sql.execute("UPDATE one_row SET text = REPEAT('" + number % 10 + "', " + ROW_BYTES + ")");
        sql.execute("CHECKPOINT");
    }

    private long fileBytes() {
        return EmbeddedFile.in(folder).path().toFile().length();
    }
}
