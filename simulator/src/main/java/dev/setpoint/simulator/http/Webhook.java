package dev.setpoint.simulator.http;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.net.URI;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where an application's events go, and how they were answered. By default an event gets one attempt. Thread-safe. */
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
    private volatile int attemptsOnServerError = 1;

    /** Posts events to this loopback URL from now on, with this value in the Authorization header. */
    public Webhook pointAt(URI url, String authorization) {
        return pointAt(url, Map.of("Authorization", authorization));
    }

    public Webhook pointAt(URI url, Map<String, String> headers) {
        replaceTarget(new WebhookTarget(url, headers, kind -> Optional.of("")));
        return this;
    }

    /**
     * Follows settings that came through a server's API. With a URL that is not on loopback, events are thrown away.
     *
     * @param pathOfKind what each kind of event adds to the path; empty for a kind that is not sent
     */
    public void configure(String url, Map<String, String> headers, Function<String, Optional<String>> pathOfKind) {
        try {
            replaceTarget(new WebhookTarget(URI.create(url), headers, pathOfKind));
        } catch (IllegalArgumentException e) {
            LOG.log(Level.INFO, "A webhook is stored but will not be called: {0}", e.getMessage());
            disconnect();
        }
    }

    /** How often in all an event is posted while the answer is 429 or 5xx. */
    public void attemptsOnServerError(int attempts) {
        attemptsOnServerError = attempts;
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
        post(new Post("", "", json));
    }

    public void post(Post post) {
        WebhookTarget current = target;
        if (current != null && current.takes(post)) {
            send(current, post);
        }
    }

    /** Posts to a path below the URL, with these headers in place of the webhook's own. */
    public void postWithOtherHeaders(String path, Map<String, String> headers, Post post) {
        WebhookTarget current = target;
        if (current != null) {
            try (WebhookTarget other = new WebhookTarget(current.url(), headers, kind -> Optional.of(path))) {
                send(other, post);
            }
        }
    }

    private void send(WebhookTarget current, Post post) {
        try {
            int status = current.post(post);
            for (int attempt = 1; (status == 429 || status >= 500) && attempt < attemptsOnServerError; attempt++) {
                status = current.post(post);
            }
            for (int attempt = 1; status == BUSY && retryWhileBusy && attempt < BUSY_ATTEMPTS; attempt++) {
                Thread.sleep(attempt * BUSY_PAUSE_MILLIS);
                status = current.post(post);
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
