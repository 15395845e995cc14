package dev.setpoint.lorawan.mqtt;

import com.hivemq.client.mqtt.mqtt3.message.publish.Mqtt3Publish;
import dev.setpoint.domain.network.Broker;
import dev.setpoint.domain.network.Message;
import java.lang.System.Logger.Level;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;

/** Holds one connection's messages between the event loop, which must not wait, and a listener, which may. */
final class Inbox implements AutoCloseable {
    static final int MAX_MESSAGES = 10_000;
    static final int MAX_BYTES = 16 << 20;

    private static final System.Logger LOG = System.getLogger(Inbox.class.getName());

    private final Broker broker;
    private final Queue<Message> messages = new ArrayDeque<>();
    private final CompletableFuture<Void> closed = new CompletableFuture<>();
    private int bytes;
    private long dropped;
    private boolean ended;

    Inbox(Broker broker) {
        this.broker = broker;
    }

    synchronized void offer(Mqtt3Publish publish) {
        if (ended) {
            return;
        }
        if (publish.getPayload().map(ByteBuffer::remaining).orElse(0) > Message.MAX_KILOBYTES * 1024) {
            drop("it is longer than " + Message.MAX_KILOBYTES + " KiB");
            return;
        }
        String topic = publish.getTopic().toString();
        Message message = Message.of(topic.substring(topic.lastIndexOf('/') + 1), publish.getPayloadAsBytes());
        if (messages.size() >= MAX_MESSAGES || bytes + size(message) > MAX_BYTES) {
            drop("messages arrive faster than they are handled");
            return;
        }
        messages.add(message);
        bytes += size(message);
        notifyAll();
    }

    /** Waits for the next message. It is empty once the connection has ended and all that it brought is taken. */
    synchronized Optional<Message> take() throws InterruptedException {
        while (messages.isEmpty() && !ended) {
            wait();
        }
        Optional<Message> next = Optional.ofNullable(messages.poll());
        bytes -= next.map(Inbox::size).orElse(0);
        return next;
    }

    /** Nothing more will come. */
    synchronized void end() {
        ended = true;
        notifyAll();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Nobody waits for the hanging up.
    void whenClosed(Runnable hangUp) {
        closed.thenRun(hangUp);
    }

    boolean isClosed() {
        return closed.isDone();
    }

    @Override
    public void close() {
        end();
        closed.complete(null);
    }

    private void drop(String why) {
        dropped++;
        // Only at powers of two, so that a broker cannot flood the log.
        if (Long.bitCount(dropped) == 1) {
            LOG.log(Level.WARNING, "Dropped a message from " + broker.url() + ", " + dropped + " so far: " + why);
        }
    }

    private static int size(Message message) {
        return message.type().length() + message.body().remaining();
    }
}
