package dev.setpoint.lorawan.aws;

import dev.setpoint.domain.network.DeviceQueue;
import dev.setpoint.domain.network.Inbound;
import dev.setpoint.domain.network.Message;
import dev.setpoint.domain.network.NetworkServer;
import dev.setpoint.domain.network.Parcel;
import dev.setpoint.domain.network.QueueAnswer;
import dev.setpoint.domain.network.ServerAdmin;
import dev.setpoint.domain.network.ServerKind;
import dev.setpoint.lorawan.wire.CallFailed;
import dev.setpoint.lorawan.wire.Ids;
import dev.setpoint.lorawan.wire.Json;
import dev.setpoint.lorawan.wire.Urls;
import dev.setpoint.outbound.OutboundHttp;
import java.net.URI;
import java.time.Instant;

/** AWS IoT Core for LoRaWAN. It has no applications, so a connection's application id can name its region. */
public final class AwsIotCore implements NetworkServer {
    private final OutboundHttp http;

    public AwsIotCore(OutboundHttp http) {
        this.http = http;
    }

    @Override
    public ServerKind kind() {
        return ServerKind.AWS;
    }

    @Override
    public ServerAdmin admin() {
        return new AwsAdmin(http);
    }

    @Override
    public void checkAddress(URI baseUrl, String applicationId) {
        Urls.checkBase(baseUrl, SignedCalls.ADDRESS_REMEDY);
    }

    @Override
    public void checkNetworkId(String networkId) {
        Ids.checkUuid(networkId, "a wireless device's id");
    }

    @Override
    public Inbound parse(Message message, Instant arrivedAt) {
        return Events.read(Json.parse(message.body()), arrivedAt);
    }

    @Override
    public QueueAnswer push(DeviceQueue queue, Parcel parcel) {
        return CallFailed.inQueue(() -> of(queue).push(parcel));
    }

    @Override
    public QueueAnswer find(DeviceQueue queue, Parcel parcel) {
        return CallFailed.inQueue(() -> of(queue).find(parcel));
    }

    @Override
    public QueueAnswer withdraw(DeviceQueue queue, Parcel parcel) {
        return CallFailed.inQueue(() -> of(queue).withdraw(parcel));
    }

    private MessageQueue of(DeviceQueue queue) {
        return new MessageQueue(new SignedCalls(http, queue.server()), queue.networkId());
    }
}
