package dev.setpoint.simulator.chirpstack;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.simulator.http.Json;
import dev.setpoint.simulator.radio.Downlink;
import dev.setpoint.simulator.radio.Frame;
import dev.setpoint.simulator.radio.Payload;
import java.time.Instant;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the API's methods do. Each gets the application of the caller's key, and messages in their JSON form. */
final class Services {
    private static final int MAX_PORT = 255;
    private static final int EUI_DIGITS = 16;
    private static final int KEY_DIGITS = 32;
    private static final Pattern UUID_TEXT = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private Services() {}

    static JsonNode enqueue(ChirpApplication caller, JsonNode request) {
        JsonNode item = request.path("queueItem");
        ChirpDevice device = device(caller, item);
        long port = item.path("fPort").asLong();
        if (port < 1 || port > MAX_PORT) {
            throw Status.INVALID_ARGUMENT.because("FPort must be between 1 - 255");
        }
        Downlink downlink = new Downlink(
                new Frame((int) port, Payload.ofBase64(item.path("data").asText())),
                item.path("confirmed").asBoolean());
        boolean recent = !caller.ignoresNewerMembers;
        Optional<Instant> expiresAt = Optional.ofNullable(item.path("expiresAt").textValue())
                .filter(text -> recent)
                .map(Instant::parse);
        boolean replace = recent && request.path("flushQueue").asBoolean();
        return Json.object().put("id", caller.push(() -> device.enqueue(downlink, expiresAt, replace)));
    }

    static JsonNode getQueue(ChirpApplication caller, JsonNode request) {
        List<ObjectNode> items = device(caller, request).describeQueue();
        return page(items, 0, items.size());
    }

    static JsonNode flushQueue(ChirpApplication caller, JsonNode request) {
        device(caller, request).flush();
        return Json.object();
    }

    static JsonNode listDevices(ChirpApplication caller, JsonNode request) {
        requireOwn(caller.id(), request.path("applicationId"));
        String search = request.path("search").asText().toLowerCase(Locale.ROOT);
        boolean byEui = request.path("orderBy").asText().equals("DEV_EUI");
        List<ObjectNode> rows = caller.devices().all().stream()
                .filter(device -> device.address().contains(search)
                        || device.name().toLowerCase(Locale.ROOT).contains(search))
                .sorted(Comparator.comparing(device -> byEui ? device.address() : device.name()))
                .map(ChirpDevice::describe)
                .toList();
        return page(rows, request.path("offset").asLong(), request.path("limit").asLong());
    }

    /** A DevEUI is unique on the whole server. */
    static JsonNode createDevice(List<ChirpApplication> applications, ChirpApplication caller, JsonNode request) {
        JsonNode device = request.path("device");
        String devEui = hex(device.path("devEui"), EUI_DIGITS).toUpperCase(Locale.ROOT);
        if (!device.path("joinEui").asText().isEmpty()) {
            hex(device.path("joinEui"), EUI_DIGITS);
        }
        requireOwn(caller.id(), device.path("applicationId"));
        if (!uuid(device.path("deviceProfileId")).equals(caller.deviceProfileId())) {
            throw Status.NOT_FOUND.because("Object does not exist");
        }
        String name = device.path("name").asText();
        if (name.isEmpty()) {
            throw Status.INVALID_ARGUMENT.because("name is not set");
        }
        boolean taken = applications.stream()
                .anyMatch(each -> each.devices().withEui(devEui).isPresent());
        if (taken || !caller.devices().add(caller.newDevice(devEui, name))) {
            throw Status.duplicate();
        }
        return Json.object();
    }

    static JsonNode createKeys(ChirpApplication caller, JsonNode request) {
        JsonNode keys = request.path("deviceKeys");
        device(caller, keys).createKeys(hex(keys.path("nwkKey"), KEY_DIGITS));
        return Json.object();
    }

    static JsonNode deleteDevice(ChirpApplication caller, JsonNode request) {
        caller.devices().remove(device(caller, request));
        return Json.object();
    }

    static JsonNode getApplication(ChirpApplication caller, JsonNode request) {
        requireOwn(caller.id(), request.path("id"));
        ObjectNode reply = Json.object();
        reply.putObject("application")
                .put("id", caller.id())
                .put("name", ChirpApplication.NAME)
                .put("tenantId", caller.tenantId());
        return reply;
    }

    static JsonNode getIntegration(ChirpApplication caller, JsonNode request) {
        requireOwn(caller.id(), request.path("applicationId"));
        return Json.object().set("integration", caller.integration.get().put("applicationId", caller.id()));
    }

    static JsonNode createIntegration(ChirpApplication caller, JsonNode request) {
        requireOwn(caller.id(), request.at("/integration/applicationId"));
        caller.integration.create(request.path("integration"));
        return Json.object();
    }

    static JsonNode updateIntegration(ChirpApplication caller, JsonNode request) {
        requireOwn(caller.id(), request.at("/integration/applicationId"));
        caller.integration.update(request.path("integration"));
        return Json.object();
    }

    static JsonNode listProfiles(ChirpApplication caller, JsonNode request) {
        requireOwn(caller.tenantId(), request.path("tenantId"));
        ObjectNode profile = Json.object()
                .put("id", caller.deviceProfileId())
                .put("name", ChirpApplication.PROFILE_NAME)
                .put("region", "EU868");
        return page(
                List.of(profile),
                request.path("offset").asLong(),
                request.path("limit").asLong());
    }

    /** The counts are uint32, so higher bits fall away. */
    private static JsonNode page(List<ObjectNode> rows, long offset, long limit) {
        ObjectNode reply = Json.object().put("totalCount", rows.size());
        reply.putArray("result")
                .addAll(rows.stream()
                        .skip(offset & 0xFFFF_FFFFL)
                        .limit(limit & 0xFFFF_FFFFL)
                        .toList());
        return reply;
    }

    private static ChirpDevice device(ChirpApplication caller, JsonNode message) {
        return caller.devices().withEui(hex(message.path("devEui"), EUI_DIGITS)).orElseThrow(Status::denied);
    }

    private static void requireOwn(String ownId, JsonNode id) {
        if (!uuid(id).equals(ownId)) {
            throw Status.denied();
        }
    }

    private static String uuid(JsonNode value) {
        if (!UUID_TEXT.matcher(value.asText()).matches()) {
            throw Status.INVALID_ARGUMENT.because("invalid UUID");
        }
        return value.asText().toLowerCase(Locale.ROOT);
    }

    private static String hex(JsonNode value, int digits) {
        String text = value.asText();
        if (text.length() != digits || !text.chars().allMatch(HexFormat::isHexDigit)) {
            throw Status.INTERNAL.because(text.length() % 2 == 1 ? "Odd number of digits" : "Invalid hex string");
        }
        return text;
    }
}
