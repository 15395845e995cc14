package dev.setpoint.simulator.tts;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.simulator.http.Json;
import java.time.Instant;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the four registries hold of one device. They are written and deleted one by one. Thread-safe. */
final class Registration {

    enum Registry {
        IDENTITY,
        JOIN,
        NETWORK,
        APPLICATION
    }

    final Events.DeviceIds ids;
    private final ObjectNode identity;
    private final Instant createdAt;
    private final Set<Registry> holders;
    private @Nullable String appKey;

    /** The identity is an {@code end_device} object. */
    Registration(Events.DeviceIds ids, JsonNode identity, Instant createdAt, Set<Registry> holders) {
        this.ids = ids;
        this.identity = identity.deepCopy();
        this.createdAt = createdAt;
        this.holders = EnumSet.copyOf(holders);
    }

    static Registration complete(Events.DeviceIds ids, String host, Instant now) {
        ObjectNode identity = Json.object()
                .put("name", ids.deviceId())
                .put("join_server_address", host)
                .put("network_server_address", host)
                .put("application_server_address", host);
        identity.putObject("ids").put("join_eui", Events.JOIN_EUI);
        return new Registration(ids, identity, now, EnumSet.allOf(Registry.class));
    }

    synchronized boolean isIn(Registry registry) {
        return holders.contains(registry);
    }

    synchronized boolean isComplete() {
        return holders.size() == Registry.values().length;
    }

    synchronized boolean isGone() {
        return holders.isEmpty();
    }

    synchronized void addTo(Registry registry) {
        holders.add(registry);
    }

    synchronized void removeFrom(Registry registry) {
        holders.remove(registry);
        if (registry == Registry.JOIN) {
            appKey = null;
        }
    }

    synchronized void storeAppKey(String key) {
        appKey = key;
    }

    synchronized Optional<String> appKey() {
        return Optional.ofNullable(appKey);
    }

    /** The ids and the time stamps come whatever the mask. */
    ObjectNode describe(FieldMask mask) {
        ObjectNode json = mask.copy(identity, Json.object());
        ObjectNode names =
                json.putObject("ids").put("device_id", ids.deviceId()).put("dev_eui", ids.devEui());
        Json.putUnlessEmpty(names, "join_eui", identity.at("/ids/join_eui").asText());
        names.putObject("application_ids").put("application_id", ids.applicationId());
        return json.put("created_at", createdAt.toString()).put("updated_at", createdAt.toString());
    }
}
