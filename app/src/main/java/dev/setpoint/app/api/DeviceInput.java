package dev.setpoint.app.api;

import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.fleet.Adoption;
import dev.setpoint.domain.fleet.DeviceForm;
import dev.setpoint.domain.network.DeviceId;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads devices from a request's body. */
final class DeviceInput {
    private DeviceInput() {}

    static DeviceForm created(JsonInput body) {
        return created(body, () -> body.required("connection").id());
    }

    /** For a route whose address names the connection. */
    static DeviceForm created(JsonInput body, Supplier<UUID> connection) {
        return new DeviceForm(
                DeviceId.parse("id", body.text("id")),
                body.text("model"),
                connection.get(),
                body.optionalText("name").orElse(""),
                tags(body),
                firmware(body),
                body.optionalText("networkId").orElse(null),
                body.optionalSecret("password").orElse(null));
    }

    /** A member that is left out stays as it is, and null clears it. */
    static DeviceForm changed(JsonInput body, DeviceForm old) {
        return new DeviceForm(
                old.id(),
                body.optionalText("model").orElse(old.model()),
                old.connection(),
                body.has("name") ? body.optionalText("name").orElse("") : old.name(),
                body.has("tags") ? tags(body) : old.tags(),
                body.has("firmware") ? firmware(body) : old.firmware(),
                body.has("networkId") ? body.optionalText("networkId").orElse(null) : old.networkId(),
                body.optionalSecret("password").orElse(null));
    }

    static Adoption adoption(JsonInput body) {
        Set<DeviceId> ids = body.isTrue("all") && !body.has("devices") ? null : Selectors.ids(body.required("devices"));
        return new Adoption(ids, body.text("model"), tags(body), firmware(body));
    }

    static Map<String, String> tags(JsonInput body) {
        return body.optional("tags").map(JsonInput::texts).orElse(Map.of());
    }

    private static @Nullable Version firmware(JsonInput body) {
        return body.optionalText("firmware").map(Version::parse).orElse(null);
    }
}
