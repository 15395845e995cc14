package dev.setpoint.simulator.http;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Where an application's events go, and how they were answered. Each event gets one attempt. Thread-safe. */
public final class Webhook {
    private static final System.Logger LOG = System.getLogger(Webhook.class.getName());
    private static final int BUSY = 503;
    private static final int BUSY_ATTEMPTS = 25;
    private static final long BUSY_PAUSE_MILLIS = 20;

    private final AtomicLong accepted = new AtomicLong();
    private final AtomicLong refused = new AtomicLong();
    private final AtomicLong unanswered = new AtomicLong();
    private volatile @Nullable WebhookTarget target;
    private volatile boolean retryWhileBusy;

    /** Posts events to this loopback URL from now on, with this value in the Authorization header. */
    public Webhook pointAt(URI url, String authorization) {
        return pointAt(url, Map.of("Authorization", authorization));
    }

    public Webhook pointAt(URI url, Map<String, String> headers) {
        replaceTarget(new WebhookTarget(url, headers));
        return this;
    }

    /** Throws events away, as before the first {@code pointAt}. */
    public void disconnect() {
        replaceTarget(null);
    }

    /** Tries again for some 6 s while the answer is 503. No real server does; it is for replaying history. */
    public Webhook retryWhileBusy(boolean retry) {
        retryWhileBusy = retry;
        return this;
    }

    /** How many events were answered with 2xx. */
    public long accepted() {
        return accepted.get();
    }

    /** How many events were answered with anything but 2xx. */
    public long refused() {
        return refused.get();
    }

    /** How many events met no listener, a broken connection, or 30 s of silence. */
    public long unanswered() {
        return unanswered.get();
    }

    /** Posts on the caller's thread, and counts the outcome. */
    public void post(String json) {
        WebhookTarget current = target;
        if (current == null) {
            return;
        }
        try {
            int status = current.post(json);
            for (int attempt = 1; status == BUSY && retryWhileBusy && attempt < BUSY_ATTEMPTS; attempt++) {
                Thread.sleep(attempt * BUSY_PAUSE_MILLIS);
                status = current.post(json);
            }
            (status / 100 == 2 ? accepted : refused).incrementAndGet();
        } catch (IOException e) {
            LOG.log(Level.DEBUG, "A webhook went unanswered", e);
            unanswered.incrementAndGet();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            refused.incrementAndGet();
        }
    }

    private synchronized void replaceTarget(@Nullable WebhookTarget next) {
        WebhookTarget old = target;
        target = next;
        if (old != null) {
            old.close();
        }
    }
}
