package dev.setpoint.lorawan.chirpstack;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.network.Check;
import dev.setpoint.domain.network.ServerAccess;
import dev.setpoint.domain.network.ServerAdmin;
import dev.setpoint.domain.setting.FieldSpec;
import dev.setpoint.lorawan.wire.CallFailed;
import dev.setpoint.lorawan.wire.Ids;
import dev.setpoint.lorawan.wire.Json;
import dev.setpoint.lorawan.wire.Listing;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Sets up a connection to ChirpStack. */
record ChirpStackAdmin(Api api) implements ServerAdmin {
    private static final int PAGE = 1000;
    private static final int BY_DEV_EUI = 1;

    @Override
    public List<Check> test(ServerAccess server) {
        return CallFailed.inTest(checks -> {
            String name = api.application(server).path("name").asText();
            checks.add(Check.ok(Check.Subject.ADDRESS, "ChirpStack answers."));
            checks.add(Check.ok(Check.Subject.KEY, "It accepts the API key."));
            checks.add(Check.ok(Check.Subject.APPLICATION, "The key opens the application " + Text.quoted(name) + "."));
            checks.add(
                    new Integration(api, server).isWritable()
                            ? Check.ok(Check.Subject.RIGHTS, "The key may write.")
                            : Check.failed(Check.Subject.RIGHTS, Integration.READ_ONLY));
        });
    }

    @Override
    public List<Listed> devices(ServerAccess server) {
        return CallFailed.inSetUp(() -> {
            api.application(server);
            Listing listing = new Listing();
            List<JsonNode> page;
            do {
                page = Json.elements(api.call(
                                        server,
                                        Method.LIST_DEVICES,
                                        Json.object()
                                                .put("applicationId", server.applicationId())
                                                .put("limit", PAGE)
                                                .put("offset", listing.items())
                                                .put("orderBy", BY_DEV_EUI))
                                .orThrow()
                                .path("result"))
                        .toList();
                listing.add(
                        page,
                        device -> Ids.listed(
                                device.path("devEui"),
                                Ids.devEui(device.path("devEui")).map(ChirpStack::eui),
                                device.path("name")));
            } while (!page.isEmpty());
            return listing.devices();
        });
    }

    @Override
    public Optional<String> install(ServerAccess server, Hook hook) {
        return CallFailed.inSetUp(() -> new Integration(api, server).install(hook));
    }

    @Override
    public Optional<String> webhookTrouble(ServerAccess server, URI webhook) {
        return CallFailed.inSetUp(() -> new Integration(api, server).trouble(webhook));
    }

    @Override
    public List<FieldSpec.Option> profiles(ServerAccess server) {
        return CallFailed.inSetUp(() -> Json.elements(api.call(
                                server,
                                Method.LIST_PROFILES,
                                Json.object()
                                        .put(
                                                "tenantId",
                                                api.application(server)
                                                        .path("tenantId")
                                                        .asText())
                                        .put("limit", PAGE))
                        .orThrow()
                        .path("result"))
                .map(profile -> new FieldSpec.Option(
                        profile.path("id").asText(),
                        Text.shortened(profile.path("name").asText(), Text.MAX_NAME)))
                .toList());
    }

    @Override
    public String register(ServerAccess server, NewDevice device) {
        if (profiles(server).stream().noneMatch(profile -> profile.code().equals(device.profile()))) {
            throw Problem.invalid(
                    "profile",
                    "ChirpStack has no device profile " + Text.quoted(device.profile()) + " in this tenant.");
        }
        return CallFailed.inSetUp(() -> {
            create(server, device);
            addKey(server, device);
            return ChirpStack.eui(device.id());
        });
    }

    private void create(ServerAccess server, NewDevice device) {
        Reply reply = api.call(
                server,
                Method.CREATE_DEVICE,
                Json.object()
                        .set(
                                "device",
                                Json.object()
                                        .put("devEui", ChirpStack.eui(device.id()))
                                        .put("name", device.name())
                                        .put("applicationId", server.applicationId())
                                        .put("deviceProfileId", device.profile())
                                        .put("joinEui", device.joinEui().toLowerCase(Locale.ROOT))));
        if (reply.isDenied()) {
            throw CallFailed.misconfigured(Check.Subject.RIGHTS, Integration.READ_ONLY);
        }
        // ChirpStack reports a duplicate as a fault of its own.
        if (reply.code() == Reply.INTERNAL || reply.code() == Reply.ALREADY_EXISTS) {
            throw CallFailed.misconfigured(
                    Check.Subject.APPLICATION,
                    "ChirpStack did not create the device. It probably has this DevEUI already, perhaps in another application. If it is in this one, import it.");
        }
        reply.orThrow();
    }

    /** The AppKey of a LoRaWAN 1.0 device goes where a 1.1 device has its network key. */
    private void addKey(ServerAccess server, NewDevice device) {
        ObjectNode byEui = Json.object().put("devEui", ChirpStack.eui(device.id()));
        try {
            api.call(
                            server,
                            Method.CREATE_KEYS,
                            Json.object()
                                    .set(
                                            "deviceKeys",
                                            byEui.deepCopy()
                                                    .put(
                                                            "nwkKey",
                                                            device.appKey()
                                                                    .value()
                                                                    .toLowerCase(Locale.ROOT))))
                    .orThrow();
        } catch (CallFailed failure) {
            throw CallFailed.misconfigured(
                    failure.subject(),
                    failure.reason()
                            + (isDeleted(server, byEui)
                                    ? " The device was not registered."
                                    : " The device is left there without its key: delete it in ChirpStack."));
        }
    }

    private boolean isDeleted(ServerAccess server, JsonNode byEui) {
        try {
            return api.call(server, Method.DELETE_DEVICE, byEui).isOk();
        } catch (CallFailed stuck) {
            return false;
        }
    }
}
