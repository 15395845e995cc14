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
    private static final int LEAST_PERCENT_LIVE = 40;
    private static final int LEAST_PERCENT_OCCUPIED = 33;
    /** A page takes about three times the room in memory, so rewriting adds at most a third to what is written. */
    private static final int MEMORY_PER_BYTE_REWRITTEN = 8;

    private static final int SHORTEST_STEP_BYTES = 1 << 20;
    private static final int LONGEST_STEP_BYTES = 32 << 20;

    private static final long NANOS_BETWEEN_MOVES = Duration.ofMinutes(1).toNanos();

    private final MVStore store;
    private final RandomAccessStore file;
    private final LongSupplier nanoTime;
    private int stepBytes = SHORTEST_STEP_BYTES;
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

    /** A step takes only the chunks that fit it whole, so steps grow for as long as they fall short. */
    private void emptySparseChunks() {
        if (earnedBytes < SHORTEST_STEP_BYTES) {
            return;
        }
        if (file.getChunksFillRate() >= LEAST_PERCENT_LIVE) {
            stepBytes = SHORTEST_STEP_BYTES;
            earnedBytes = 0;
        } else if (earnedBytes >= stepBytes) {
            store.compact(LEAST_PERCENT_LIVE, (int) Math.min(LONGEST_STEP_BYTES, earnedBytes));
            stepBytes = Math.min(LONGEST_STEP_BYTES, 2 * stepBytes);
            earnedBytes = 0;
        }
    }

    /** Moving chunks to the front takes several syncs, and is needed only after a burst or an erasure. */
    private void shrinkSparseFile() {
        if (nanoTime.getAsLong() - lastMove >= NANOS_BETWEEN_MOVES) {
            file.compactMoveChunks(LEAST_PERCENT_OCCUPIED, LONGEST_STEP_BYTES, store);
            lastMove = nanoTime.getAsLong();
        }
    }
}
