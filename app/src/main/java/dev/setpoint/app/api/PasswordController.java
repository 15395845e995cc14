package dev.setpoint.app.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.setpoint.app.openapi.About;
import dev.setpoint.app.openapi.Described;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.fleet.Fleet;
import dev.setpoint.domain.line.DevicePasswords;
import dev.setpoint.domain.network.DeviceId;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The password of a device that dials in. Only one that is made up here is ever shown, and only once. */
@Api
@Controller(Api.TENANT + "/devices/{id}/password")
final class PasswordController {
    private final DevicePasswords passwords;
    private final Fleet fleet;

    PasswordController(UseCases useCases) {
        this.passwords = useCases.passwords();
        this.fleet = useCases.fleet();
    }

    record PasswordJson(
            String status,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String password) {}

    record NewPassword(
            @About("By default one is made up, and shown once") @Nullable
            String password) {}

    @Described("Show the state of a device's password")
    @Get
    PasswordJson status(Call call, String id) {
        return json(call, id, null);
    }

    @Described(value = "Change a device's password", body = NewPassword.class, status = 202)
    @Post
    HttpResponse<PasswordJson> change(Call call, String id) {
        TenantId tenant = call.tenant();
        Secret chosen = call.body().optionalSecret("password").orElse(null);
        Optional<Secret> madeUp = passwords.change(call.actor(), tenant, DeviceId.inAddress(id), chosen);
        return HttpResponse.<PasswordJson>accepted()
                .body(json(call, id, madeUp.map(Secret::value).orElse(null)));
    }

    private PasswordJson json(Call call, String id, @Nullable String madeUp) {
        return passwords
                .status(
                        call.actor(),
                        fleet.get(call.actor(), call.tenant(), DeviceId.inAddress(id))
                                .device())
                .map(status -> new PasswordJson(Codes.of(status), madeUp))
                .orElseThrow(() -> Problem.conflict("Commands to this model carry no password."));
    }
}
