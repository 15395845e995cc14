package dev.setpoint.app.api;

import dev.setpoint.domain.Core;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.fleet.Adoption;
import dev.setpoint.domain.fleet.DeviceForm;
import dev.setpoint.domain.fleet.Fleet;
import dev.setpoint.domain.fleet.Inventory;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.rollout.Provenance;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Patch;
import io.micronaut.http.annotation.Post;
import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Api
@Controller(Api.TENANT)
final class DeviceController {
    private final Inventory inventory;
    private final Fleet fleet;
    private final Provenance provenance;
    private final Selectors selectors;
    private final Clock clock;

    DeviceController(Core core, Selectors selectors) {
        this.inventory = core.useCases().inventory();
        this.fleet = core.useCases().fleet();
        this.provenance = core.useCases().provenance();
        this.selectors = selectors;
        this.clock = core.clock();
    }

    record DiscoveredJson(
            String id, UUID connection, @Nullable String networkId, Instant firstSeen, Instant lastSeen) {}

    @Post("/devices")
    HttpResponse<DeviceJson> register(Call call) {
        TenantId tenant = call.tenant();
        JsonInput body = call.body("id", "model", "connection", "name", "firmware", "tags", "networkId", "password");
        DeviceForm form = new DeviceForm(
                DeviceId.parse("id", body.text("id")),
                body.text("model"),
                body.required("connection").id(),
                body.optionalText("name").orElse(""),
                tags(body),
                firmware(body),
                body.optionalText("networkId").orElse(null),
                password(body));
        return HttpResponse.created(whole(call, inventory.register(call.actor(), tenant, form)));
    }

    @Get("/devices")
    Listing<DeviceJson> list(Call call) {
        TenantId tenant = call.tenant();
        DeviceFilter filter = selectors.fromQuery(call);
        DeviceId after = call.cursor("[0-9A-F]{16}|\\d{15}")
                .map(id -> new DeviceId(id.group()))
                .orElse(null);
        Instant now = clock.instant();
        return Listing.ofWalk(
                fleet.walk(call.actor(), tenant, filter, after, call.limit() + 1),
                call.limit(),
                fleet.count(call.actor(), tenant, filter),
                last -> last.device().id().value(),
                device -> DeviceJson.listed(device, now));
    }

    @Get("/devices/{id}")
    DeviceJson get(Call call, String id) {
        return whole(call, fleet.get(call.actor(), call.tenant(), DeviceId.inAddress(id)));
    }

    /** A member that is left out stays as it is, and null clears it. */
    @Patch("/devices/{id}")
    DeviceJson update(Call call, String id) {
        TenantId tenant = call.tenant();
        JsonInput body = call.body("model", "name", "firmware", "tags", "networkId", "password");
        return whole(
                call,
                inventory.update(
                        call.actor(),
                        tenant,
                        DeviceId.inAddress(id),
                        old -> new DeviceForm(
                                old.id(),
                                body.optionalText("model").orElse(old.model()),
                                old.connection(),
                                body.has("name") ? body.optionalText("name").orElse("") : old.name(),
                                body.has("tags") ? tags(body) : old.tags(),
                                body.has("firmware") ? firmware(body) : old.firmware(),
                                body.has("networkId")
                                        ? body.optionalText("networkId").orElse(null)
                                        : old.networkId(),
                                password(body))));
    }

    @Delete("/devices/{id}")
    HttpStatus remove(Call call, String id) {
        inventory.remove(call.actor(), call.tenant(), DeviceId.inAddress(id));
        return HttpStatus.NO_CONTENT;
    }

    @Get("/discovered")
    Listing<DiscoveredJson> discovered(Call call) {
        return call.page(
                window -> inventory.discovered(call.actor(), call.tenant(), window),
                seen -> new DiscoveredJson(
                        seen.id().value(), seen.connection(), seen.networkId(), seen.firstSeen(), seen.lastSeen()));
    }

    @Post("/discovered/adopt")
    Map<String, Integer> adopt(Call call) {
        TenantId tenant = call.tenant();
        return Map.of("adopted", inventory.adopt(call.actor(), tenant, adoption(call)));
    }

    static Adoption adoption(Call call) {
        JsonInput body = call.body("all", "devices", "model", "tags", "firmware");
        Set<DeviceId> ids = body.isTrue("all") && !body.has("devices") ? null : Selectors.ids(body.required("devices"));
        return new Adoption(ids, body.text("model"), tags(body), firmware(body));
    }

    static Map<String, String> tags(JsonInput body) {
        return body.optional("tags").map(JsonInput::texts).orElse(Map.of());
    }

    static @Nullable Version firmware(JsonInput body) {
        return body.optionalText("firmware").map(Version::parse).orElse(null);
    }

    private DeviceJson whole(Call call, AssessedDevice device) {
        return DeviceJson.whole(device, provenance.of(call.actor(), device.device()), clock.instant());
    }

    private static @Nullable Secret password(JsonInput body) {
        return body.optionalText("password").map(Secret::new).orElse(null);
    }
}
