package dev.setpoint.app.api;

import dev.setpoint.app.http.Ids;
import dev.setpoint.domain.UseCases;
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

    @Post
    HttpResponse<RouteJson> create(Call call) {
        return HttpResponse.created(RouteJson.of(routes.create(call.actor(), call.tenant(), form(call))));
    }

    @Get
    Listing<RouteJson> list(Call call) {
        return call.page(routes.list(call.actor(), call.tenant()), RouteJson::of);
    }

    @Get("/{id}")
    RouteJson get(Call call, String id) {
        return RouteJson.of(routes.get(call.actor(), call.tenant(), Ids.inAddress("route", id)));
    }

    @Put("/{id}")
    RouteJson replace(Call call, String id) {
        return RouteJson.of(routes.update(call.actor(), call.tenant(), Ids.inAddress("route", id), form(call)));
    }

    @Delete("/{id}")
    HttpStatus remove(Call call, String id) {
        routes.remove(call.actor(), call.tenant(), Ids.inAddress("route", id));
        return HttpStatus.NO_CONTENT;
    }

    private static AlarmRoute.Form form(Call call) {
        JsonInput body = call.body("name", "minSeverity", "policies", "steps");
        return new AlarmRoute.Form(
                body.text("name"),
                body.optional("minSeverity")
                        .map(code -> code.code(Severity.class))
                        .orElse(Severity.INFO),
                Set.copyOf(
                        body.optional("policies").map(AlarmRouteController::ids).orElse(List.of())),
                body.required("steps").items().stream()
                        .map(AlarmRouteController::step)
                        .toList());
    }

    private static AlarmRoute.Step step(JsonInput step) {
        step.only("afterSeconds", "destinations");
        return new AlarmRoute.Step(
                step.optionalSeconds("afterSeconds").orElse(Duration.ZERO), ids(step.required("destinations")));
    }

    private static List<UUID> ids(JsonInput list) {
        return list.items().stream().map(JsonInput::id).toList();
    }
}
