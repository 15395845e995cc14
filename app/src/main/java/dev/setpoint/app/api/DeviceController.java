package dev.setpoint.app.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.setpoint.app.openapi.About;
import dev.setpoint.app.openapi.Described;
import dev.setpoint.domain.Core;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.DeviceOrder;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.fleet.DeviceForm;
import dev.setpoint.domain.fleet.FilterChoices;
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
import java.util.List;
import java.util.Map;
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

    record FiltersJson(List<String> model, List<String> firmware, List<String> tag) {}

    record Adopted(int adopted) {}

    record Query(
            @JsonUnwrapped Selectors.FilterQuery filter,
            DeviceOrder.@Nullable By sort,
            @Nullable Boolean descending) {}

    record NewDevice(
            @About("A DevEUI or an IMEI") String id,
            String model,
            UUID connection,
            @JsonUnwrapped Details details) {}

    record DeviceChanges(
            @Nullable String model, @JsonUnwrapped Details details) {}

    record Details(
            @Nullable String name,
            @Nullable String firmware,
            @Nullable Map<String, String> tags,
            @About("Its id on the network server") @Nullable String networkId,
            @About("The one that a GL601 has") @Nullable String password) {}

    record DevicesToAdopt(
            @About("In place of devices") @Nullable Boolean all,
            @Nullable List<String> devices,
            String model,
            @Nullable Map<String, String> tags,
            @Nullable String firmware) {}

    @Described(value = "Register a device", body = NewDevice.class, status = 201)
    @Post("/devices")
    HttpResponse<DeviceJson> register(Call call) {
        TenantId tenant = call.tenant();
        DeviceForm form = DeviceInput.created(call.body());
        return HttpResponse.created(whole(call, inventory.register(call.actor(), tenant, form)));
    }

    @Described(value = "List devices", query = Query.class)
    @Get("/devices")
    Listing<DeviceJson> list(Call call) {
        TenantId tenant = call.tenant();
        DeviceFilter filter = selectors.fromQuery(call);
        if (call.query("sort").isPresent() || call.flag("descending")) {
            return sorted(call, filter);
        }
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

    @Described(value = "Show a device with its settings", tagged = true)
    @Get("/devices/{id}")
    HttpResponse<DeviceJson> get(Call call, String id) {
        return tagged(call, fleet.get(call.actor(), call.tenant(), DeviceId.inAddress(id)));
    }

    @Described(value = "Change a device", body = DeviceChanges.class, tagged = true)
    @Patch("/devices/{id}")
    HttpResponse<DeviceJson> update(Call call, String id) {
        TenantId tenant = call.tenant();
        JsonInput body = call.body();
        return tagged(
                call,
                inventory.update(
                        call.actor(),
                        tenant,
                        DeviceId.inAddress(id),
                        Editions.ifUnchanged(call, old -> DeviceInput.changed(body, old))));
    }

    @Described(value = "Remove a device with its readings", status = 204)
    @Delete("/devices/{id}")
    HttpStatus remove(Call call, String id) {
        inventory.remove(call.actor(), call.tenant(), DeviceId.inAddress(id));
        return HttpStatus.NO_CONTENT;
    }

    @Described("List the models, versions and tags that are in use")
    @Get("/device-filters")
    FiltersJson filters(Call call) {
        FilterChoices choices = fleet.filterChoices(call.actor(), call.tenant());
        return new FiltersJson(
                choices.models(),
                choices.versions().stream().map(Version::toString).toList(),
                choices.tags().stream()
                        .map(tag -> tag.key() + ":" + tag.value())
                        .toList());
    }

    @Described("List devices that were heard, and are not registered")
    @Get("/discovered")
    Listing<DiscoveredJson> discovered(Call call) {
        return call.page(
                window -> inventory.discovered(call.actor(), call.tenant(), window),
                seen -> new DiscoveredJson(
                        seen.id().value(), seen.connection(), seen.networkId(), seen.firstSeen(), seen.lastSeen()));
    }

    @Described(value = "Register discovered devices", body = DevicesToAdopt.class)
    @Post("/discovered/adopt")
    Adopted adopt(Call call) {
        TenantId tenant = call.tenant();
        return new Adopted(inventory.adopt(call.actor(), tenant, DeviceInput.adoption(call.body())));
    }

    private Listing<DeviceJson> sorted(Call call, DeviceFilter filter) {
        var order = new DeviceOrder(
                call.code("sort", DeviceOrder.By.class).orElse(DeviceOrder.By.ID), call.flag("descending"));
        Instant now = clock.instant();
        return call.page(
                window -> Page.of(
                        fleet.search(call.actor(), call.tenant(), filter, order, window),
                        window,
                        () -> fleet.count(call.actor(), call.tenant(), filter)),
                device -> DeviceJson.listed(device, now));
    }

    private HttpResponse<DeviceJson> tagged(Call call, AssessedDevice device) {
        return Editions.tagged(whole(call, device), DeviceForm.of(device.device()));
    }

    private DeviceJson whole(Call call, AssessedDevice device) {
        return DeviceJson.whole(device, provenance.of(call.actor(), device.device()), clock.instant());
    }
}
