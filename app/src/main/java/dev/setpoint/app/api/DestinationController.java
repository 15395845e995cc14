package dev.setpoint.app.api;

import dev.setpoint.app.http.Ids;
import dev.setpoint.app.openapi.Described;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.notice.Delivery;
import dev.setpoint.domain.notice.Destination;
import dev.setpoint.domain.notification.DestinationForm;
import dev.setpoint.domain.notification.Destinations;
import dev.setpoint.domain.notification.Notifications;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Patch;
import io.micronaut.http.annotation.Post;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Api
@Controller(Api.TENANT)
final class DestinationController {
    private final Notifications notifications;
    private final Destinations destinations;

    DestinationController(UseCases useCases) {
        this.notifications = useCases.notifications();
        this.destinations = notifications.destinations();
    }

    record DeliveryQuery(@Nullable UUID destination, Delivery.@Nullable Status status) {}

    @Described(value = "Add a destination for alarms or readings", body = DestinationJson.Creation.class, status = 201)
    @Post("/destinations")
    HttpResponse<DestinationJson> create(Call call) {
        TenantId tenant = call.tenant();
        JsonInput body = call.body();
        DestinationForm blank =
                DestinationForm.blank(body.text("name"), body.required("kind").code(Destination.Kind.class));
        return HttpResponse.created(
                DestinationJson.of(destinations.create(call.actor(), tenant, DestinationJson.read(body, blank))));
    }

    @Described("List the destinations")
    @Get("/destinations")
    Listing<DestinationJson> list(Call call) {
        return call.page(destinations.list(call.actor(), call.tenant()), DestinationJson::of);
    }

    @Described(value = "Show a destination, without its secrets", tagged = true)
    @Get("/destinations/{id}")
    HttpResponse<DestinationJson> get(Call call, String id) {
        return tagged(destinations.get(call.actor(), call.tenant(), idOf(id)));
    }

    @Described(value = "Change a destination", body = DestinationJson.Changes.class, tagged = true)
    @Patch("/destinations/{id}")
    HttpResponse<DestinationJson> update(Call call, String id) {
        Destination known =
                destinations.get(call.actor(), call.tenant(), idOf(id)).destination();
        JsonInput body = call.body();
        return tagged(destinations.update(
                call.actor(),
                known.tenant(),
                known.id(),
                Editions.ifUnchanged(call, old -> DestinationJson.read(body, old))));
    }

    @Described(value = "Remove a destination", status = 204)
    @Delete("/destinations/{id}")
    HttpStatus remove(Call call, String id) {
        destinations.remove(call.actor(), call.tenant(), idOf(id));
        return HttpStatus.NO_CONTENT;
    }

    @Described("Send a test message")
    @Post("/destinations/{id}/test")
    DeliveryJson test(Call call, String id) {
        return DeliveryJson.of(notifications.probes().send(call.actor(), call.tenant(), idOf(id)));
    }

    @Described(value = "List deliveries, newest first", query = DeliveryQuery.class)
    @Get("/deliveries")
    Listing<DeliveryJson> deliveries(Call call) {
        TenantId tenant = call.tenant();
        UUID destination = call.id("destination").orElse(null);
        Delivery.Status status = call.code("status", Delivery.Status.class).orElse(null);
        return call.page(
                window -> notifications.log().list(call.actor(), tenant, destination, status, window),
                DeliveryJson::of);
    }

    private static HttpResponse<DestinationJson> tagged(Destinations.Summary summary) {
        return Editions.tagged(DestinationJson.of(summary), DestinationForm.of(summary.destination()));
    }

    private static UUID idOf(String id) {
        return Ids.inAddress("destination", id);
    }
}
