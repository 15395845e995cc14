package dev.setpoint.app.api;

import dev.setpoint.app.http.Ids;
import dev.setpoint.app.openapi.Described;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.rollout.Control;
import dev.setpoint.domain.rollout.Steering;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;

/** The controls of a rollout. Its own {@code controls} says which of them its state allows. */
@Api
@Controller(Api.TENANT + "/rollouts/{id}")
final class SteeringController {
    private final Steering steering;

    SteeringController(UseCases useCases) {
        this.steering = useCases.steering();
    }

    @Described("Approve another person's rollout")
    @Post("/approve")
    RolloutJson approve(Call call, String id) {
        return steer(call, id, Control.APPROVE);
    }

    @Described("Pause a rollout")
    @Post("/pause")
    RolloutJson pause(Call call, String id) {
        return steer(call, id, Control.PAUSE);
    }

    @Described("Resume a rollout")
    @Post("/resume")
    RolloutJson resume(Call call, String id) {
        return steer(call, id, Control.RESUME);
    }

    @Described("Release the next wave")
    @Post("/advance")
    RolloutJson advance(Call call, String id) {
        return steer(call, id, Control.ADVANCE);
    }

    @Described("Try the failed devices again")
    @Post("/retry")
    RolloutJson retry(Call call, String id) {
        return steer(call, id, Control.RETRY);
    }

    @Described("Cancel a rollout")
    @Post("/cancel")
    RolloutJson cancel(Call call, String id) {
        return steer(call, id, Control.CANCEL);
    }

    @Described(value = "Start a rollout that undoes this one", status = 201)
    @Post("/rollback")
    HttpResponse<RolloutJson> rollBack(Call call, String id) {
        return HttpResponse.created(steer(call, id, Control.ROLL_BACK));
    }

    private RolloutJson steer(Call call, String id, Control control) {
        TenantId tenant = call.tenant();
        call.refuseDryRun();
        return RolloutJson.of(steering.steer(call.actor(), tenant, Ids.inAddress("rollout", id), control));
    }
}
