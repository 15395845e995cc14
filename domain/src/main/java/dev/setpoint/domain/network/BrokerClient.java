package dev.setpoint.domain.network;

import dev.setpoint.domain.common.Secret;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Listens to MQTT brokers. */
public interface BrokerClient {
    /** Refuses, with a {@link Problem} and without calling it, a broker that cannot be right. */
    void check(Broker broker);

    /** Connects and subscribes once. It blocks, and returns what went wrong. */
    Optional<String> probe(Broker broker, @Nullable Secret password);

    /** Returns at once, and stays connected until it is closed. */
    Subscription subscribe(Broker broker, @Nullable Secret password, Listener listener);

    /** Its methods are called one at a time, and may block. */
    interface Listener {
        void received(Message message);

        /** Takes the reason why nothing can be received, or null once that is mended. */
        void troubled(@Nullable String trouble);
    }

    /** A connection to a broker that is kept up. */
    interface Subscription extends AutoCloseable {
        @Override
        void close();
    }
}
