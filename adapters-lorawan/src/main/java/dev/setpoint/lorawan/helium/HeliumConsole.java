package dev.setpoint.lorawan.helium;

import dev.setpoint.domain.network.DeviceQueue;
import dev.setpoint.domain.network.Inbound;
import dev.setpoint.domain.network.Message;
import dev.setpoint.domain.network.NetworkServer;
import dev.setpoint.domain.network.Parcel;
import dev.setpoint.domain.network.QueueAnswer;
import dev.setpoint.domain.network.ServerAdmin;
import dev.setpoint.domain.network.ServerKind;
import dev.setpoint.lorawan.wire.Failures;
import dev.setpoint.lorawan.wire.Frames;
import dev.setpoint.lorawan.wire.Ids;
import dev.setpoint.lorawan.wire.Json;
import dev.setpoint.lorawan.wire.Urls;
import dev.setpoint.outbound.OutboundHttp;
import dev.setpoint.outbound.Outcome;
import java.net.URI;
import java.time.Instant;
import java.util.Map;

/** A legacy Helium Console. Its queue can be neither listed nor edited, short of clearing other software's items too. */
public final class HeliumConsole implements NetworkServer {
    static final Failures FAILURES = new Failures(ServerKind.HELIUM);
    static final String ADDRESS_REMEDY = "Give the address at which you sign in to the Console.";

    private final OutboundHttp http;

    public HeliumConsole(OutboundHttp http) {
        this.http = http;
    }

    @Override
    public ServerKind kind() {
        return ServerKind.HELIUM;
    }

    @Override
    public ServerAdmin admin() {
        return new HeliumAdmin(http);
    }

    @Override
    public void checkAddress(URI baseUrl, String applicationId) {
        Urls.checkBase(baseUrl, ADDRESS_REMEDY);
    }

    @Override
    public void checkNetworkId(String networkId) {
        Ids.checkUuid(networkId, "a device's id in the Console");
    }

    @Override
    public boolean eventsTellDownlinkAddress() {
        return true;
    }

    @Override
    public Inbound parse(Message message, Instant arrivedAt) {
        return Events.read(Json.parse(message.body()), arrivedAt);
    }

    @Override
    public QueueAnswer push(DeviceQueue queue, Parcel parcel) {
        // Without a device's UUID the address reaches every device of the integration.
        if (!Ids.isUuid(queue.networkId())) {
            return new QueueAnswer.NotNow(
                    "The device's network id is not a UUID. Clear it, and its next event tells it.");
        }
        String request = Json.object()
                .put("payload_raw", Frames.base64(parcel.payload()))
                .put("port", parcel.payload().port())
                .put("confirmed", true)
                .toString();
        Outcome outcome =
                http.postJson(URI.create(queue.server().apiKey().value() + queue.networkId()), Map.of(), request);
        if (!(outcome instanceof Outcome.Answered answer)) {
            return Failures.unanswered(outcome);
        }
        String said = "HTTP " + answer.status();
        return answer.isSuccess()
                ? new QueueAnswer.Untracked()
                : FAILURES.overload(answer, said)
                        .orElseGet(() -> new QueueAnswer.NotNow("The Console refused the downlink with " + said
                                + ". Check that the device is still in the integration's flow."));
    }

    @Override
    public QueueAnswer find(DeviceQueue queue, Parcel parcel) {
        return new QueueAnswer.Untracked();
    }

    @Override
    public QueueAnswer withdraw(DeviceQueue queue, Parcel parcel) {
        return new QueueAnswer.Untracked();
    }
}
