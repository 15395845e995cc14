package dev.setpoint.domain.rollout;

import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;

/** Does pieces of work beside the caller's own, one at a time and in order. */
final class Relay {
    private @Nullable ForkJoinTask<?> running;

    /** Waits for the piece before, so that the caller is never more than one ahead. */
    void handOver(Runnable work) {
        finish();
        running = ForkJoinTask.adapt(work).fork();
    }

    /** Throws what the last piece threw. */
    void finish() {
        if (running != null) {
            running.join();
        }
    }
}
