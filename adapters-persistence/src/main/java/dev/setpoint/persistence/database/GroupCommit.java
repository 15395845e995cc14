package dev.setpoint.persistence.database;

import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Shares one slow sync among everyone who is waiting for one. A sync that was already running when a caller arrived
 * may have missed that caller's commit, so only a later one counts.
 */
final class GroupCommit {

    private final Runnable sync;
    private final Lock lock = new ReentrantLock();
    private final Condition syncEnded = lock.newCondition();

    private long lastStarted;
    private long lastSucceeded;
    private boolean syncing;

    GroupCommit(Runnable sync) {
        this.sync = sync;
    }

    /** Returns once a sync that began after this call has succeeded. If one fails, the next caller tries its own. */
    void await() {
        long round;
        lock.lock();
        try {
            long needed = lastStarted + 1;
            while (syncing && lastSucceeded < needed) {
                syncEnded.awaitUninterruptibly();
            }
            if (lastSucceeded >= needed) {
                return;
            }
            syncing = true;
            round = ++lastStarted;
        } finally {
            lock.unlock();
        }
        lead(round);
    }

    private void lead(long round) {
        boolean succeeded = false;
        try {
            sync.run();
            succeeded = true;
        } finally {
            lock.lock();
            try {
                if (succeeded) {
                    lastSucceeded = round;
                }
                syncing = false;
                syncEnded.signalAll();
            } finally {
                lock.unlock();
            }
        }
    }
}
