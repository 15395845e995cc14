package dev.setpoint.persistence.database;

import java.time.Duration;
import java.util.function.LongSupplier;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;

/**
 * Keeps H2's file within a few times its contents. A commit is one chunk of the file, which is free again only once every page in
 * it has been replaced, so the last few are written anew. H2's own thread for this works in long steps that hold up every commit,
 * and goes on long after the load has ended. Here each commit pays for a share.
 */
final class Compaction {
    private static final long SMALL_FILE_BYTES = 64 << 20;
    /** Aiming higher would rewrite pages that a device's next uplink replaces anyway. */
    private static final int LEAST_PERCENT_LIVE = 25;

    private static final int LEAST_PERCENT_OCCUPIED = 33;
    /** A page takes two to four times the room in memory, so this is about a tenth of what is written. */
    private static final int MEMORY_PER_BYTE_REWRITTEN = 32;
    /** Commits wait for a step. A chunk with more than this still in use is left as it is. */
    private static final int STEP_BYTES = 2 << 20;

    private static final int MOVE_BYTES = 32 << 20;

    private static final long NANOS_BETWEEN_MOVES = Duration.ofMinutes(1).toNanos();

    private final MVStore store;
    private final RandomAccessStore file;
    private final LongSupplier nanoTime;

    private long earnedBytes;
    private long lastMove;

    Compaction(MVStore store, LongSupplier nanoTime) {
        this.store = store;
        this.file = (RandomAccessStore) store.getFileStore();
        this.nanoTime = nanoTime;
        this.lastMove = nanoTime.getAsLong();
    }

    /** Takes the memory of the pages that are about to be committed. What it rewrites goes out with them. */
    void beforeCommit(int changedMemory) {
        if (file.size() > SMALL_FILE_BYTES) {
            earnedBytes += changedMemory / MEMORY_PER_BYTE_REWRITTEN;
            emptySparseChunks();
            shrinkSparseFile();
        }
    }

    private void emptySparseChunks() {
        if (earnedBytes >= STEP_BYTES) {
            store.compact(LEAST_PERCENT_LIVE, STEP_BYTES);
            earnedBytes %= STEP_BYTES;
        }
    }

    /** Moving chunks to the front takes several syncs, and is needed only after a burst or an erasure. */
    private void shrinkSparseFile() {
        if (nanoTime.getAsLong() - lastMove >= NANOS_BETWEEN_MOVES) {
            file.compactMoveChunks(LEAST_PERCENT_OCCUPIED, MOVE_BYTES, store);
            lastMove = nanoTime.getAsLong();
        }
    }
}
