package dev.setpoint.lorawan.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.network.BrokerClient;
import dev.setpoint.domain.network.Message;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/** A listener that notes each call as a line. */
class Heard implements BrokerClient.Listener {
    static final String MENDED = "mended";

    final BlockingQueue<String> calls = new LinkedBlockingQueue<>();

    @Override
    public void received(Message message) {
        calls.add(message.type() + " " + UTF_8.decode(message.body()));
    }

    @Override
    public void troubled(@Nullable String trouble) {
        calls.add(trouble == null ? MENDED : trouble);
    }

    String next() throws InterruptedException {
        return next(calls);
    }

    static String next(BlockingQueue<String> queue) throws InterruptedException {
        String next = queue.poll(20, SECONDS);
        assertThat(next).as("something within 20 seconds").isNotNull();
        return next;
    }
}
