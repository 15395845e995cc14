package dev.setpoint.lorawan.mqtt;

import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.network.Broker;
import dev.setpoint.domain.network.BrokerClient;
import dev.setpoint.domain.network.BrokerClient.Subscription;
import dev.setpoint.outbound.GuardedResolver;
import dev.setpoint.outbound.OutboundPolicy;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.apache.hc.core5.concurrent.DefaultThreadFactory;
import org.jspecify.annotations.Nullable;

/** Subscribes with MQTT 3.1.1 at QoS 0, so what is published while it is away is lost. Thread-safe. */
public final class HiveBrokerClient implements BrokerClient, AutoCloseable {
    /** Never shut down, because connections need it to say goodbye. Its idle threads end by themselves. */
    private final Executor threads = Executors.newCachedThreadPool(new DefaultThreadFactory("mqtt", true));

    private final Dialer dialer;
    private final Backoff backoff;
    private final Set<KeptSubscription> subscriptions = new HashSet<>();
    private boolean closed;

    public HiveBrokerClient(OutboundPolicy policy) {
        this(policy, Duration.ofSeconds(1), Duration.ofSeconds(60));
    }

    /** The pause before a reconnect doubles from the first to the longest. */
    public HiveBrokerClient(OutboundPolicy policy, Duration firstPause, Duration longestPause) {
        dialer = new Dialer(new GuardedResolver(policy), threads);
        backoff = new Backoff(firstPause, longestPause);
    }

    @Override
    public void check(Broker broker) {
        BrokerRules.check(broker);
    }

    @Override
    public Optional<String> probe(Broker broker, @Nullable Secret password) {
        try (Inbox inbox = new Inbox(broker)) {
            dialer.dial(broker, password, inbox);
            return Optional.empty();
        } catch (Trouble trouble) {
            return Optional.of(trouble.reason());
        }
    }

    /** The listener also hears {@code troubled(null)} when the first connection is up. */
    @Override
    public synchronized Subscription subscribe(Broker broker, @Nullable Secret password, Listener listener) {
        if (closed) {
            throw new IllegalStateException("The broker client is closed");
        }
        KeptSubscription subscription = new KeptSubscription(dialer, backoff, broker, password, listener);
        subscriptions.add(subscription);
        threads.execute(() -> {
            try {
                subscription.run();
            } finally {
                forget(subscription);
            }
        });
        return subscription;
    }

    @Override
    public synchronized void close() {
        closed = true;
        List.copyOf(subscriptions).forEach(KeptSubscription::close);
    }

    private synchronized void forget(KeptSubscription subscription) {
        subscriptions.remove(subscription);
    }
}
