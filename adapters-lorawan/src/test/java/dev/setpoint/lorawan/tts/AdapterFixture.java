package dev.setpoint.lorawan.tts;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.network.DeviceQueue;
import dev.setpoint.domain.network.Message;
import dev.setpoint.domain.network.NetworkEvent;
import dev.setpoint.domain.network.Parcel;
import dev.setpoint.domain.network.ServerAccess;
import dev.setpoint.outbound.OutboundHttp;
import dev.setpoint.outbound.OutboundPolicy;
import java.net.URI;
import java.time.Instant;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;

abstract class AdapterFixture {
    static final Instant NOW = Instant.parse("2026-03-02T08:00:00Z");
    static final DeviceId EUI = new DeviceId("A840410000000001");
    static final Payload TEN_MINUTES = new Payload(2, "01000258");

    static final Parcel R1 = parcel(TEN_MINUTES, "r1");

    private final OutboundHttp http = new OutboundHttp(OutboundPolicy.parse("127.0.0.1"));
    final ThingsStack stack = new ThingsStack(http);

    @AfterEach
    void closeClient() {
        http.close();
    }

    Optional<NetworkEvent> parse(String json) {
        return parse(json.getBytes(UTF_8));
    }

    Optional<NetworkEvent> parse(byte[] body) {
        return stack.parse(Message.of("", body), NOW).events().stream().findFirst();
    }

    static Parcel parcel(Payload payload, String reference) {
        return new Parcel(reference, null, payload, NOW);
    }

    static DeviceQueue queue(URI url, String key, String deviceId) {
        return new DeviceQueue(new ServerAccess(url, "cold-chain", new Secret(key)), EUI, deviceId);
    }
}
