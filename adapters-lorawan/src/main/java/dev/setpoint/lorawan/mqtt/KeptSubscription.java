package dev.setpoint.lorawan.mqtt;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.network.Broker;
import dev.setpoint.domain.network.BrokerClient;
import dev.setpoint.domain.network.Message;
import java.lang.System.Logger.Level;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;

/** Connects again and again until it is closed. The one thread that runs it makes every call to the listener. */
final class KeptSubscription implements BrokerClient.Subscription {
    private static final System.Logger LOG = System.getLogger(KeptSubscription.class.getName());

    private final Dialer dialer;
    private final Backoff backoff;
    private final Broker broker;
    private final @Nullable Secret password;
    private final BrokerClient.Listener listener;
    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile @Nullable Inbox current;

    private int failures;
    /** The last trouble that the listener took; at first one that no reason equals. */
    private @Nullable String told = "";

    KeptSubscription(
            Dialer dialer, Backoff backoff, Broker broker, @Nullable Secret password, BrokerClient.Listener listener) {
        this.dialer = dialer;
        this.backoff = backoff;
        this.broker = broker;
        this.password = password;
        this.listener = listener;
    }

    void run() {
        try {
            do {
                tell(listen().reason());
            } while (!closed.await(backoff.pause(failures++).toMillis(), MILLISECONDS));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Neither waits for a listener's call in progress nor interrupts it, which could break its database work. */
    @Override
    public void close() {
        closed.countDown();
        Inbox inbox = current;
        if (inbox != null) {
            inbox.close();
        }
    }

    /** Lasts as long as one connection, and returns what ended it. */
    private Trouble listen() throws InterruptedException {
        try (Inbox inbox = new Inbox(broker)) {
            current = inbox;
            if (isClosed()) {
                // Closed too early to see this inbox.
                close();
            }
            dialer.dial(broker, password, inbox);
            long since = System.nanoTime();
            tell(null);
            for (Optional<Message> next = inbox.take(); next.isPresent() && !isClosed(); next = inbox.take()) {
                Message message = next.get();
                call(() -> listener.received(message));
            }
            // A broker that accepts and then hangs up is given ever longer pauses too.
            if (System.nanoTime() - since >= backoff.longest().toNanos()) {
                failures = 0;
            }
            return Trouble.lost(broker);
        } catch (Trouble trouble) {
            return trouble;
        }
    }

    private void tell(@Nullable String trouble) {
        if (!isClosed() && !Objects.equals(trouble, told)) {
            told = call(() -> listener.troubled(trouble)) ? trouble : "";
        }
    }

    private boolean call(Runnable method) {
        try {
            method.run();
            return true;
        } catch (RuntimeException | Error failure) {
            LOG.log(Level.ERROR, "The listener to " + broker.url().getHost() + " failed", failure);
            return false;
        } finally {
            // An interrupt that the listener left behind would end the subscription at its next wait.
            Thread.interrupted();
        }
    }

    private boolean isClosed() {
        return closed.getCount() == 0;
    }
}
