package dev.setpoint.persistence.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GroupCommitTest {

    private final AtomicInteger syncs = new AtomicInteger();
    private final Semaphore started = new Semaphore(0);
    private final Semaphore mayEnd = new Semaphore(0);
    private final GroupCommit slowDisk = new GroupCommit(() -> {
        syncs.incrementAndGet();
        started.release();
        mayEnd.acquireUninterruptibly();
    });

    @Test
    void callersWhoArriveDuringASyncShareTheNextOne() throws InterruptedException {
        Thread first = waiting(slowDisk::await);
        started.acquire();
        List<Thread> latecomers =
                Stream.generate(() -> waiting(slowDisk::await)).limit(5).toList();

        mayEnd.release();
        first.join();
        started.acquire();
        assertThat(latecomers).allMatch(Thread::isAlive);

        mayEnd.release();
        for (Thread latecomer : latecomers) {
            latecomer.join();
        }
        assertThat(syncs).hasValue(2);
    }

    @Test
    void anInterruptDoesNotCutTheWaitShort() throws InterruptedException {
        var syncsSeen = new AtomicInteger();
        waiting(slowDisk::await);
        started.acquire();
        Thread interrupted = waiting(() -> {
            slowDisk.await();
            syncsSeen.set(syncs.get());
        });

        interrupted.interrupt();
        mayEnd.release(2);
        interrupted.join();

        assertThat(syncsSeen).hasValue(2);
    }

    @Test
    void aFailedSyncIsReportedAndTheNextCallerTriesAgain() {
        var full = new AtomicBoolean(true);
        var commit = new GroupCommit(() -> {
            if (full.getAndSet(false)) {
                throw new IllegalStateException("disk full");
            }
            syncs.incrementAndGet();
        });

        assertThatThrownBy(commit::await).hasMessage("disk full");
        commit.await();

        assertThat(syncs).hasValue(1);
    }

    /** Starts a thread and returns once it waits for a sync: its own, or the one in progress. */
    private static Thread waiting(Runnable work) {
        var thread = new Thread(work);
        thread.start();
        while (thread.isAlive() && thread.getState() != Thread.State.WAITING) {
            Thread.onSpinWait();
        }
        return thread;
    }
}
