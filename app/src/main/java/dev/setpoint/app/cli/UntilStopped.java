package dev.setpoint.app.cli;

import java.util.concurrent.CountDownLatch;

/** Keeps a command running until the process is told to end. */
final class UntilStopped {
    private UntilStopped() {}

    static void thenRun(Runnable shutdown) throws InterruptedException {
        Runtime.getRuntime().addShutdownHook(new Thread(shutdown, "shutdown"));
        new CountDownLatch(1).await();
    }
}
