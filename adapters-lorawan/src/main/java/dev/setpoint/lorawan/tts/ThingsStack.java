package dev.setpoint.lorawan.tts;

import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.network.DeviceQueue;
import dev.setpoint.domain.network.NetworkEvent;
import dev.setpoint.domain.network.NetworkServer;
import dev.setpoint.domain.network.QueueAnswer;
import dev.setpoint.domain.network.ServerKind;
import dev.setpoint.lorawan.outbound.OutboundHttp;
import java.net.URI;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalInt;

/** The Things Stack v3: the community network, The Things Industries' cloud, or a server of one's own. */
public final class ThingsStack implements NetworkServer {
    private static final int COMMUNITY_DOWNLINKS_PER_DAY = 10;

    private final OutboundHttp http;

    public ThingsStack(OutboundHttp http) {
        this.http = http;
    }

    @Override
    public ServerKind kind() {
        return ServerKind.TTS;
    }

    @Override
    public void checkAddress(URI baseUrl, String applicationId) {
        Addresses.checkBaseUrl(baseUrl);
        Addresses.checkApplicationId(applicationId);
    }

    @Override
    public void checkNetworkId(String networkId) {
        Addresses.checkDeviceId(networkId);
    }

    @Override
    public OptionalInt fairUseLimit(URI baseUrl) {
        return Addresses.isCommunityNetwork(baseUrl)
                ? OptionalInt.of(COMMUNITY_DOWNLINKS_PER_DAY)
                : OptionalInt.empty();
    }

    @Override
    public Optional<NetworkEvent> parse(byte[] body, Instant arrivedAt) {
        return Events.read(Json.parse(body), arrivedAt);
    }

    @Override
    public QueueAnswer push(DeviceQueue queue, Payload payload, String reference) {
        return new QueueCalls(http, queue).push(payload, reference);
    }

    @Override
    public QueueAnswer find(DeviceQueue queue, String reference) {
        return new QueueCalls(http, queue).find(reference);
    }

    @Override
    public QueueAnswer withdraw(DeviceQueue queue, String reference) {
        return new QueueCalls(http, queue).withdraw(reference);
    }
}
