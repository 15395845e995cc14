package dev.setpoint.messaging.webhook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.notice.Destination;
import dev.setpoint.domain.notice.Endpoint;
import dev.setpoint.domain.notice.Letter;
import dev.setpoint.domain.notice.Receipt;
import dev.setpoint.outbound.OutboundPolicy;
import dev.setpoint.simulator.http.StubServer;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SignedWebhooksTest {
    private static final Clock CLOCK = Clock.fixed(Instant.parse("2026-03-02T08:00:00Z"), ZoneOffset.UTC);

    private final StubServer server = new StubServer().otherwise(200);

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void theSignatureIsTheOneThatOpensslComputes() {
        assertThat(post("127.0.0.1")).isEqualTo(new Receipt.Taken(""));

        assertThat(server.requests.get(0).headers().getFirst("Setpoint-Signature"))
                .isEqualTo("t=1772438400,v1=e286ee8a8eec3d47a110275dd8f8dba8b4769cd8477b0bdbbc0d3c2dfb9164e7");
    }

    @Test
    void onlyARefusalOfTheMessageItselfIsFinal() {
        server.answer(400, "")
                .answer(404, "")
                .answer(429, "", "Retry-After", "90")
                .answer(302, "", "Location", server.url("/elsewhere").toString());

        assertThat(post("127.0.0.1")).isInstanceOf(Receipt.Refused.class);
        assertThat(post("127.0.0.1")).isInstanceOf(Receipt.Unavailable.class);
        assertThat(post("127.0.0.1"))
                .isEqualTo(new Receipt.Unavailable("127.0.0.1 answered 429.", Duration.ofSeconds(90)));
        assertThat(post("127.0.0.1").toString()).contains("Redirects are not followed");
        assertThat(server.requests).hasSize(4);
    }

    @Test
    void aPrivateAddressIsNotCalledUnlessItIsAllowed() {
        assertThat(post("").toString()).contains("SETPOINT_OUTBOUND_ALLOW").doesNotContain("hidden");
        assertThat(server.requests).isEmpty();
    }

    private Receipt post(String allowed) {
        try (SignedWebhooks webhooks = new SignedWebhooks(OutboundPolicy.parse(allowed), CLOCK)) {
            return webhooks.post(
                    new UUID(1, 2),
                    Destination.Kind.WEBHOOK,
                    new Endpoint(new Secret(server.url("/hidden").toString()), new Secret("a-signing-secret"), null),
                    Letter.of("", "{\"name\":\"Kühl\"}"));
        }
    }
}
