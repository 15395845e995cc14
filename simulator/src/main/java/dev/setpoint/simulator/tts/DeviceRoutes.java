package dev.setpoint.simulator.tts;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.simulator.http.Json;
import dev.setpoint.simulator.http.Request;
import dev.setpoint.simulator.http.Response;
import dev.setpoint.simulator.http.Router;
import dev.setpoint.simulator.tts.Registration.Registry;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Lists, registers and deletes devices. */
final class DeviceRoutes {
    private static final String DEVICES = "/applications/{}/devices";
    private static final int DEFAULT_PAGE_SIZE = 100;
    private static final int MAX_PAGE_SIZE = 1000;
    private static final int EUI_DIGITS = 16;
    private static final int KEY_DIGITS = 32;
    private static final FieldMask ONLY_IDS = new FieldMask(List.of());
    private static final List<String> NETWORK_SETTINGS =
            List.of("supports_join", "lorawan_version", "lorawan_phy_version", "frequency_plan_id");

    private final Access access;

    DeviceRoutes(Access access) {
        this.access = access;
    }

    void addTo(Router router) {
        router.on("GET /api/v3" + DEVICES, this::list);
        router.on("POST /api/v3" + DEVICES, this::create);
        router.on("DELETE /api/v3" + DEVICES + "/{}", request -> delete(request, Registry.IDENTITY));
        Map.of("js", Registry.JOIN, "ns", Registry.NETWORK, "as", Registry.APPLICATION)
                .forEach((prefix, registry) -> {
                    router.on("PUT /api/v3/" + prefix + DEVICES + "/{}", request -> set(request, registry));
                    router.on("DELETE /api/v3/" + prefix + DEVICES + "/{}", request -> delete(request, registry));
                });
    }

    private Response list(Request request) {
        TtsApplication application = access.require(request, Right.DEVICES_READ);
        int limit = request.count("limit", MAX_PAGE_SIZE)
                .orElseThrow(() -> TtsError.invalid("limit", "must be from 0 to " + MAX_PAGE_SIZE)
                        .refusal());
        int page = request.count("page", Integer.MAX_VALUE)
                .orElseThrow(() -> TtsError.invalid("page", "not a number").refusal());
        long size = limit == 0 ? DEFAULT_PAGE_SIZE : limit;
        FieldMask mask = FieldMask.inQuery(request);
        List<RegisteredDevice> all = application.devices().all().stream()
                .filter(device -> device.registration().isIn(Registry.IDENTITY))
                .sorted(Comparator.comparing(RegisteredDevice::address))
                .toList();
        ObjectNode json = Json.object();
        all.stream()
                .skip(Math.max(0, page - 1) * size)
                .limit(size)
                .forEach(device -> json.withArrayProperty("end_devices").add(describe(application, device, mask)));
        return Response.json(200, json).withHeader("X-Total-Count", Integer.toString(all.size()));
    }

    private static ObjectNode describe(TtsApplication application, RegisteredDevice device, FieldMask mask) {
        ObjectNode json = device.registration().describe(mask);
        application
                .otherCluster()
                .filter(host -> mask.covers("network_server_address"))
                .ifPresent(host -> json.put("network_server_address", host));
        device.traffic()
                .lastSeen()
                .filter(time -> mask.covers("last_seen_at"))
                .ifPresent(time -> json.put("last_seen_at", time.toString()));
        return json;
    }

    private Response create(Request request) {
        TtsApplication application = access.require(request, Right.DEVICES_WRITE);
        JsonNode device = Api.body(request).path("end_device");
        String deviceId =
                Ids.requireInRequest("device_id", device.at("/ids/device_id").asText());
        String devEui = hex(device.at("/ids/dev_eui"), "dev_eui", EUI_DIGITS).toUpperCase(Locale.ROOT);
        hex(device.at("/ids/join_eui"), "join_eui", EUI_DIGITS);
        RegisteredDevice created = application.newIdentity(deviceId, devEui, device);
        if (!application.devices().add(created)) {
            throw (application.devices().withAddress(deviceId).isPresent() ? TtsError.ID_TAKEN : TtsError.EUIS_TAKEN)
                    .refusal();
        }
        return Response.json(200, created.registration().describe(ONLY_IDS));
    }

    private Response set(Request request, Registry registry) {
        TtsApplication application = registry == Registry.JOIN
                ? access.require(request, Right.DEVICES_WRITE, Right.DEVICES_WRITE_KEYS)
                : access.require(request, Right.DEVICES_WRITE);
        Registration registration =
                heldBy(Registry.IDENTITY, application, request).registration();
        JsonNode body = Api.body(request);
        JsonNode device = body.path("end_device");
        FieldMask mask = FieldMask.inBody(body);
        if (!device.at("/ids/dev_eui").asText().equalsIgnoreCase(registration.ids.devEui())) {
            throw TtsError.invalid("dev_eui", "differs from the registered one").refusal();
        }
        if (registry == Registry.JOIN && mask.covers("root_keys.app_key.key")) {
            registration.storeAppKey(hex(device.at("/root_keys/app_key/key"), "app_key", KEY_DIGITS));
        }
        if (registry == Registry.NETWORK) {
            checkNetworkSettings(application, device, mask);
        }
        registration.addTo(registry);
        return Response.json(200, registration.describe(ONLY_IDS));
    }

    private static void checkNetworkSettings(TtsApplication application, JsonNode device, FieldMask mask) {
        if (application.failsRegistration()) {
            throw TtsError.invalid("frequency_plan_id", "unknown frequency plan")
                    .refusal();
        }
        for (String setting : NETWORK_SETTINGS) {
            if (!mask.covers(setting) || !device.hasNonNull(setting)) {
                throw TtsError.invalid(setting, "must be set and named in the field mask")
                        .refusal();
            }
        }
    }

    private Response delete(Request request, Registry registry) {
        TtsApplication application = access.require(request, Right.DEVICES_WRITE);
        RegisteredDevice device = heldBy(registry, application, request);
        device.registration().removeFrom(registry);
        if (device.registration().isGone()) {
            application.devices().remove(device);
        }
        return Response.json(200, Json.object());
    }

    private static RegisteredDevice heldBy(Registry registry, TtsApplication application, Request request) {
        return application
                .devices()
                .withAddress(request.pathPart(1))
                .filter(device -> device.registration().isIn(registry))
                .orElseThrow(() -> TtsError.unknownDevice(application.id(), request.pathPart(1))
                        .refusal());
    }

    private static String hex(JsonNode value, String field, int digits) {
        String text = value.asText();
        if (text.length() != digits || !text.chars().allMatch(HexFormat::isHexDigit)) {
            throw TtsError.invalid(field, "must be " + digits + " hex digits").refusal();
        }
        return text;
    }
}
