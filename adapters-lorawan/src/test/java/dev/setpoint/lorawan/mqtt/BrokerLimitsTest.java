package dev.setpoint.lorawan.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import com.hivemq.client.mqtt.mqtt3.message.publish.Mqtt3Publish;
import dev.setpoint.domain.network.Broker;
import java.net.URI;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class BrokerLimitsTest {
    @Test
    void pausesDoubleUpToTheLongest() {
        Backoff backoff = new Backoff(Duration.ofSeconds(1), Duration.ofSeconds(60));
        assertThat(backoff.pause(0).toMillis()).isBetween(750L, 1_000L);
        assertThat(backoff.pause(3).toMillis()).isBetween(6_000L, 8_000L);
        assertThat(backoff.pause(1_000).toMillis()).isBetween(45_000L, 60_000L);
    }

    @Test
    void anInboxHoldsOnlySoMuch() throws Exception {
        assertThat(kept(Inbox.MAX_MESSAGES + 1, 0)).isEqualTo(Inbox.MAX_MESSAGES);
        assertThat(kept(200, 100_000)).isEqualTo(Inbox.MAX_BYTES / 100_000);
    }

    private static int kept(int offered, int bytes) throws InterruptedException {
        try (Inbox inbox = new Inbox(new Broker(URI.create("mqtt://broker.example"), "", "#", ""))) {
            for (int i = 0; i < offered; i++) {
                inbox.offer(Mqtt3Publish.builder()
                        .topic("up")
                        .payload(new byte[bytes])
                        .build());
            }
            inbox.end();
            int kept = 0;
            while (inbox.take().isPresent()) {
                kept++;
            }
            return kept;
        }
    }
}
