package dev.setpoint.app.api;

import dev.setpoint.app.http.Ids;
import dev.setpoint.app.openapi.About;
import dev.setpoint.app.openapi.Described;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.alarm.Severity;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.escalation.AlarmRoute;
import dev.setpoint.domain.escalation.AlarmRoutes;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Put;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Api
@Controller(Api.TENANT + "/routes")
final class AlarmRouteController {
    private final AlarmRoutes routes;

    AlarmRouteController(UseCases useCases) {
        this.routes = useCases.notifications().routes();
    }

    record StepJson(long afterSeconds, List<UUID> destinations) {}

    record RouteJson(UUID id, String name, String minSeverity, Set<UUID> policies, List<StepJson> steps) {
        static RouteJson of(AlarmRoute route) {
            AlarmRoute.Form form = route.form();
            return new RouteJson(
                    route.id(),
                    form.name(),
                    Codes.of(form.minSeverity()),
                    form.policies(),
                    form.steps().stream()
                            .map(step -> new StepJson(step.after().toSeconds(), step.destinations()))
                            .toList());
        }
    }

    record RouteForm(
            String name,
            @Nullable Severity minSeverity,
            @About("By default all") @Nullable List<UUID> policies,
            List<RouteFormStep> steps) {}

    record RouteFormStep(@Nullable Integer afterSeconds, List<UUID> destinations) {}

    @Described(value = "Add a route, which says who is told of which alarms", body = RouteForm.class, status = 201)
    @Post
    HttpResponse<RouteJson> create(Call call) {
        return HttpResponse.created(RouteJson.of(routes.create(call.actor(), call.tenant(), form(call))));
    }

    @Described("List the routes")
    @Get
    Listing<RouteJson> list(Call call) {
        return call.page(routes.list(call.actor(), call.tenant()), RouteJson::of);
    }

    @Described(value = "Show a route", tagged = true)
    @Get("/{id}")
    HttpResponse<RouteJson> get(Call call, String id) {
        return tagged(routes.get(call.actor(), call.tenant(), Ids.inAddress("route", id)));
    }

    @Described(value = "Replace a route", body = RouteForm.class, tagged = true)
    @Put("/{id}")
    HttpResponse<RouteJson> replace(Call call, String id) {
        TenantId tenant = call.tenant();
        UUID route = Ids.inAddress("route", id);
        AlarmRoute.Form form = form(call);
        return tagged(routes.update(call.actor(), tenant, route, Editions.ifUnchanged(call, old -> form)));
    }

    @Described(value = "Remove a route", status = 204)
    @Delete("/{id}")
    HttpStatus remove(Call call, String id) {
        routes.remove(call.actor(), call.tenant(), Ids.inAddress("route", id));
        return HttpStatus.NO_CONTENT;
    }

    private static HttpResponse<RouteJson> tagged(AlarmRoute route) {
        return Editions.tagged(RouteJson.of(route), route.form());
    }

    private static AlarmRoute.Form form(Call call) {
        JsonInput body = call.body();
        return new AlarmRoute.Form(
                body.text("name"),
                body.optionalCode("minSeverity", Severity.class).orElse(Severity.INFO),
                Set.copyOf(
                        body.optional("policies").map(AlarmRouteController::ids).orElse(List.of())),
                body.required("steps").items().stream()
                        .map(AlarmRouteController::step)
                        .toList());
    }

    private static AlarmRoute.Step step(JsonInput step) {

        return new AlarmRoute.Step(
                step.optionalSeconds("afterSeconds").orElse(Duration.ZERO), ids(step.required("destinations")));
    }

    private static List<UUID> ids(JsonInput list) {
        return list.items().stream().map(JsonInput::id).toList();
    }
}
