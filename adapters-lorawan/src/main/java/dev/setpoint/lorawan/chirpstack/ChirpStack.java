package dev.setpoint.lorawan.chirpstack;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.network.Broker;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.network.DeviceQueue;
import dev.setpoint.domain.network.Inbound;
import dev.setpoint.domain.network.Message;
import dev.setpoint.domain.network.NetworkServer;
import dev.setpoint.domain.network.Parcel;
import dev.setpoint.domain.network.QueueAnswer;
import dev.setpoint.domain.network.ServerAdmin;
import dev.setpoint.domain.network.ServerKind;
import dev.setpoint.lorawan.wire.CallFailed;
import dev.setpoint.lorawan.wire.Json;
import dev.setpoint.lorawan.wire.Urls;
import dev.setpoint.outbound.OutboundHttp;
import java.net.URI;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** ChirpStack v4, one's own or a provider's. */
public final class ChirpStack implements NetworkServer {
    private static final Pattern APPLICATION_ID = Pattern.compile("\\w[\\w-]*");

    private final Api api;

    public ChirpStack(OutboundHttp http) {
        this.api = new Api(http);
    }

    static String eui(DeviceId device) {
        return device.value().toLowerCase(Locale.ROOT);
    }

    @Override
    public ServerKind kind() {
        return ServerKind.CHIRPSTACK;
    }

    @Override
    public ServerAdmin admin() {
        return new ChirpStackAdmin(api);
    }

    @Override
    public void checkAddress(URI baseUrl, String applicationId) {
        Urls.checkBase(baseUrl, Api.ADDRESS_REMEDY);
        if (!APPLICATION_ID.matcher(applicationId).matches()) {
            throw Problem.invalid(
                    "applicationId",
                    Text.quoted(applicationId)
                            + " is not an application id. Copy it, a UUID, from the top of the application's page in ChirpStack.");
        }
    }

    @Override
    public void checkNetworkId(String networkId) {
        if (DeviceId.tryParse(networkId).isEmpty()) {
            throw Problem.invalid("networkId", "ChirpStack knows a device by its DevEUI. Leave this empty.");
        }
    }

    @Override
    public Optional<String> networkIdOf(DeviceId device) {
        return Optional.of(eui(device));
    }

    @Override
    public Optional<Broker> usualBroker(URI baseUrl, String applicationId) {
        return Optional.of(new Broker(
                Urls.brokerAt(baseUrl),
                "",
                "application/" + applicationId.toLowerCase(Locale.ROOT) + "/device/+/event/+",
                ""));
    }

    @Override
    public Inbound parse(Message message, Instant arrivedAt) {
        JsonNode event = Json.parse(message.body());
        if (message.type().isEmpty()) {
            throw Problem.of(
                    Problem.Kind.MALFORMED,
                    "A ChirpStack event needs its type in the address, such as ?event=up. Whatever forwards it must keep that.");
        }
        return Inbound.of(Events.read(message.type(), event, arrivedAt).stream().toList());
    }

    @Override
    public QueueAnswer push(DeviceQueue queue, Parcel parcel) {
        return CallFailed.inQueue(() -> new DownlinkQueue(api, queue).push(parcel));
    }

    @Override
    public QueueAnswer find(DeviceQueue queue, Parcel parcel) {
        return CallFailed.inQueue(() -> new DownlinkQueue(api, queue).find(parcel));
    }

    @Override
    public QueueAnswer withdraw(DeviceQueue queue, Parcel parcel) {
        return CallFailed.inQueue(() -> new DownlinkQueue(api, queue).withdraw(parcel));
    }
}
