package dev.setpoint.persistence.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Random;
import org.h2.mvstore.MVStore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompactionTest {
    private static final int MB = 1 << 20;
    private static final int DEVICES = 200;
    private static final int ROW_BYTES = 2000;

    private final Random random = new Random(1);
    private MVStore store;
    private Map<Integer, byte[]> devices;
    private Map<Integer, byte[]> readings;
    private Compaction compaction;
    private long nanoTime;

    @BeforeEach
    void open(@TempDir Path folder) {
        store = new MVStore.Builder()
                .fileName(folder.resolve("store").toString())
                .autoCommitDisabled()
                .autoCommitBufferSize(0)
                .open();
        store.setRetentionTime(0);
        devices = store.openMap("devices");
        readings = store.openMap("readings");
        compaction = new Compaction(store, () -> nanoTime);
    }

    @AfterEach
    void close() {
        store.closeImmediately();
    }

    /** Each commit replaces 400 KB, and adds a page that lasts and so holds on to all of that. */
    @Test
    void theFileLevelsOffThoughEveryCommitLeavesAPageBehind() {
        for (int commit = 0; commit < 1000; commit++) {
            for (int device = 0; device < DEVICES; device++) {
                devices.put(device, new byte[ROW_BYTES]);
            }
            readings.put(commit, new byte[10 * ROW_BYTES]);
            commit();
        }

        // Left alone, it would have 440 MB.
        assertThat(store.getFileStore().size()).isLessThan(128 * MB);
        assertThat(readings.values()).hasSize(1000).allMatch(row -> row.length == 10 * ROW_BYTES);
    }

    @Test
    void aFileThatIsMostlyEmptyShrinksAfterAMinute() {
        for (int row = 0; row < 100; row++) {
            readings.put(row, new byte[MB]);
            commit();
        }
        byte[] last = new byte[MB];
        random.nextBytes(last);
        devices.put(0, last);
        commit();
        readings.clear();
        for (int commit = 0; commit < 10; commit++) {
            readings.put(0, new byte[1]);
            commit();
        }
        assertThat(store.getFileStore().size()).isGreaterThan(100 * MB);

        nanoTime += Duration.ofMinutes(1).toNanos();
        commit();

        assertThat(store.getFileStore().size()).isLessThan(5 * MB);
        assertThat(devices.get(0)).isEqualTo(last);
    }

    private void commit() {
        compaction.beforeCommit(store.getUnsavedMemory());
        store.commit();
    }
}
