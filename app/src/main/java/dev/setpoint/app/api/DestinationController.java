package dev.setpoint.app.api;

import dev.setpoint.app.http.Ids;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Codes;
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

@Api
@Controller(Api.TENANT)
final class DestinationController {
    private final Notifications notifications;
    private final Destinations destinations;

    DestinationController(UseCases useCases) {
        this.notifications = useCases.notifications();
        this.destinations = notifications.destinations();
    }

    @Post("/destinations")
    HttpResponse<DestinationJson> create(Call call) {
        TenantId tenant = call.tenant();
        JsonInput body = DestinationJson.body(call);
        DestinationForm blank =
                DestinationForm.blank(body.text("name"), body.required("kind").code(Destination.Kind.class));
        return HttpResponse.created(
                DestinationJson.of(destinations.create(call.actor(), tenant, DestinationJson.read(body, blank))));
    }

    @Get("/destinations")
    Listing<DestinationJson> list(Call call) {
        return call.page(destinations.list(call.actor(), call.tenant()), DestinationJson::of);
    }

    @Get("/destinations/{id}")
    DestinationJson get(Call call, String id) {
        return DestinationJson.of(destinations.get(call.actor(), call.tenant(), idOf(id)));
    }

    @Patch("/destinations/{id}")
    DestinationJson update(Call call, String id) {
        Destination old =
                destinations.get(call.actor(), call.tenant(), idOf(id)).destination();
        return DestinationJson.of(destinations.update(
                call.actor(),
                old.tenant(),
                old.id(),
                DestinationJson.read(DestinationJson.body(call), DestinationForm.of(old))));
    }

    @Delete("/destinations/{id}")
    HttpStatus remove(Call call, String id) {
        destinations.remove(call.actor(), call.tenant(), idOf(id));
        return HttpStatus.NO_CONTENT;
    }

    @Post("/destinations/{id}/test")
    DeliveryJson test(Call call, String id) {
        return DeliveryJson.of(notifications.probes().send(call.actor(), call.tenant(), idOf(id)));
    }

    @Get("/deliveries")
    Listing<DeliveryJson> deliveries(Call call) {
        TenantId tenant = call.tenant();
        UUID destination = call.query("destination")
                .map(id -> Ids.parse("destination", id))
                .orElse(null);
        Delivery.Status status = call.query("status")
                .map(code -> Codes.parse(Delivery.Status.class, "status", code))
                .orElse(null);
        return call.page(
                window -> notifications.log().list(call.actor(), tenant, destination, status, window),
                DeliveryJson::of);
    }

    private static UUID idOf(String id) {
        return Ids.inAddress("destination", id);
    }
}
