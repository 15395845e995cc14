package dev.setpoint.lorawan.tts;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.network.Check;
import dev.setpoint.domain.network.DeviceQueue;
import dev.setpoint.domain.network.QueueAnswer;
import dev.setpoint.domain.network.ServerAccess;
import dev.setpoint.domain.network.ServerAdmin;
import dev.setpoint.domain.setting.FieldSpec;
import dev.setpoint.lorawan.wire.CallFailed;
import dev.setpoint.lorawan.wire.Ids;
import dev.setpoint.lorawan.wire.Json;
import dev.setpoint.lorawan.wire.Listing;
import dev.setpoint.outbound.OutboundHttp;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Sets up a connection to The Things Stack. */
record ThingsStackAdmin(OutboundHttp http) implements ServerAdmin {
    private static final int PAGE = 1000;

    @Override
    public List<Check> test(ServerAccess server) {
        ApplicationCalls calls = new ApplicationCalls(http, server);
        return CallFailed.inTest(checks -> {
            Set<String> granted = Json.elements(calls.fromRegistry("/rights").path("rights"))
                    .map(JsonNode::asText)
                    .collect(toSet());
            checks.add(Check.ok(Check.Subject.ADDRESS, "The Things Stack answers."));
            checks.add(Check.ok(Check.Subject.KEY, "It accepts the API key."));
            if (granted.isEmpty()) {
                throw calls.unknownApplication();
            }
            checks.add(Check.ok(
                    Check.Subject.APPLICATION, "The key opens the application " + server.applicationId() + "."));
            List<Check> missing = Stream.of(Right.values())
                    .filter(right -> !right.isAmong(granted))
                    .map(Right::missing)
                    .toList();
            checks.addAll(
                    missing.isEmpty()
                            ? List.of(Check.ok(Check.Subject.RIGHTS, "The key has every right that Setpoint uses."))
                            : missing);
            if (Right.DEVICES_READ.isAmong(granted) && Right.TRAFFIC_READ.isAmong(granted)) {
                cluster(calls).ifPresent(checks::add);
            }
        });
    }

    @Override
    public List<Listed> devices(ServerAccess server) {
        ApplicationCalls calls = new ApplicationCalls(http, server);
        return CallFailed.inSetUp(() -> {
            Listing listing = new Listing();
            List<JsonNode> page;
            do {
                page = page(calls, PAGE, listing.pages() + 1);
                listing.add(page, ThingsStackAdmin::listed);
            } while (!page.isEmpty());
            return listing.devices();
        });
    }

    @Override
    public Optional<String> install(ServerAccess server, Hook hook) {
        return CallFailed.inSetUp(() -> new Webhooks(new ApplicationCalls(http, server)).install(hook));
    }

    @Override
    public Optional<String> webhookTrouble(ServerAccess server, URI webhook) {
        return CallFailed.inSetUp(() -> new Webhooks(new ApplicationCalls(http, server)).trouble(webhook));
    }

    @Override
    public List<FieldSpec.Option> profiles(ServerAccess server) {
        return Enrolment.FREQUENCY_PLANS;
    }

    @Override
    public String register(ServerAccess server, NewDevice device) {
        return CallFailed.inSetUp(new Enrolment(new ApplicationCalls(http, server), device)::run);
    }

    /** The registry is shared, so only a device's queue shows whether the address is the right cluster's. */
    private Optional<Check> cluster(ApplicationCalls calls) {
        return page(calls, 1, 1).stream()
                .findFirst()
                .flatMap(item -> listed(item).map(device -> {
                    QueueAnswer answer = new QueueCalls(
                                    http, new DeviceQueue(calls.server(), device.id(), device.networkId()))
                            .find("test");
                    if (!(answer instanceof QueueAnswer.Setback setback)) {
                        return Check.ok(Check.Subject.CLUSTER, "This cluster serves the application's devices.");
                    }
                    return Check.failed(
                            Check.Subject.CLUSTER,
                            Json.text(item.path("network_server_address"))
                                    .filter(home -> setback instanceof QueueAnswer.NotNow)
                                    .map(home -> "The device " + device.networkId() + " is on the cluster "
                                            + Text.quoted(home) + ". Use that address.")
                                    .orElse(setback.reason()));
                }));
    }

    private static List<JsonNode> page(ApplicationCalls calls, int size, int number) {
        return Json.elements(calls.fromRegistry("/devices?order=device_id&field_mask=name,network_server_address&limit="
                                + size + "&page=" + number)
                        .path("end_devices"))
                .toList();
    }

    private static Optional<Listed> listed(JsonNode device) {
        return Ids.listed(
                device.at("/ids/dev_eui"),
                Json.text(device.at("/ids/device_id")).filter(Addresses::isId),
                device.path("name"));
    }
}
