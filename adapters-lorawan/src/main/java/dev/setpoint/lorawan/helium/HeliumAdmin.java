package dev.setpoint.lorawan.helium;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.network.Check;
import dev.setpoint.domain.network.ServerAccess;
import dev.setpoint.domain.network.ServerAdmin;
import dev.setpoint.lorawan.wire.CallFailed;
import dev.setpoint.lorawan.wire.Ids;
import dev.setpoint.lorawan.wire.Json;
import dev.setpoint.lorawan.wire.Listing;
import dev.setpoint.lorawan.wire.Urls;
import dev.setpoint.outbound.OutboundHttp;
import dev.setpoint.outbound.Outcome;
import java.net.URI;
import java.util.List;
import java.util.Map;

/** Sets up a connection to a Helium Console. Its API key serves only to list devices. */
record HeliumAdmin(OutboundHttp http) implements ServerAdmin {

    @Override
    public List<Check> test(ServerAccess server) {
        return CallFailed.inTest(checks -> {
            int devices = list(server).size();
            checks.add(Check.ok(Check.Subject.ADDRESS, "The Console answers."));
            checks.add(Check.ok(
                    Check.Subject.KEY, "It accepts the API key, and lists " + Words.count(devices, "device") + "."));
        });
    }

    @Override
    public List<Listed> devices(ServerAccess server) {
        return CallFailed.inSetUp(() -> list(server));
    }

    private List<Listed> list(ServerAccess server) {
        Outcome.Answered answer = HeliumConsole.FAILURES.answered(http.get(
                URI.create(Urls.trimmed(server.baseUrl()) + "/api/v1/devices"),
                Map.of("key", server.apiKey().value())));
        HeliumConsole.FAILURES.requireWell(answer, "HTTP " + answer.status());
        if (answer.status() == 401 || answer.status() == 403) {
            throw CallFailed.misconfigured(
                    Check.Subject.KEY,
                    "The Console does not accept the API key. Create one under My Account, and activate it.");
        }
        JsonNode devices = Json.parseOrMissing(answer.body());
        if (!answer.isSuccess() || !devices.isArray()) {
            throw CallFailed.misconfigured(
                    Check.Subject.ADDRESS,
                    "The server answered with HTTP " + answer.status() + ", and no list of devices. "
                            + HeliumConsole.ADDRESS_REMEDY);
        }
        Listing listing = new Listing();
        listing.add(
                Json.elements(devices).toList(),
                device -> Ids.listed(device.path("dev_eui"), Ids.uuid(device.path("id")), device.path("name")));
        return listing.devices();
    }
}
