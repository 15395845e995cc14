package dev.setpoint.lorawan.tts;

import dev.setpoint.domain.network.Broker;
import dev.setpoint.domain.network.DeviceQueue;
import dev.setpoint.domain.network.Inbound;
import dev.setpoint.domain.network.Message;
import dev.setpoint.domain.network.NetworkServer;
import dev.setpoint.domain.network.Parcel;
import dev.setpoint.domain.network.QueueAnswer;
import dev.setpoint.domain.network.ServerAdmin;
import dev.setpoint.domain.network.ServerKind;
import dev.setpoint.lorawan.wire.Json;
import dev.setpoint.outbound.OutboundHttp;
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
    public ServerAdmin admin() {
        return new ThingsStackAdmin(http);
    }

    @Override
    public Optional<Broker> usualBroker(URI baseUrl, String applicationId) {
        return Optional.of(Addresses.broker(baseUrl, applicationId));
    }

    @Override
    public boolean brokerTakesApiKey() {
        return true;
    }

    @Override
    public Inbound parse(Message message, Instant arrivedAt) {
        return Inbound.of(
                Events.read(Json.parse(message.body()), arrivedAt).stream().toList());
    }

    @Override
    public QueueAnswer push(DeviceQueue queue, Parcel parcel) {
        return new QueueCalls(http, queue).push(parcel.payload(), parcel.reference());
    }

    @Override
    public QueueAnswer find(DeviceQueue queue, Parcel parcel) {
        return new QueueCalls(http, queue).find(parcel.reference());
    }

    @Override
    public QueueAnswer withdraw(DeviceQueue queue, Parcel parcel) {
        return new QueueCalls(http, queue).withdraw(parcel.reference());
    }
}
