package dev.setpoint.app.api;

import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.fleet.Overview;
import dev.setpoint.domain.measurement.TemperatureUnit;
import dev.setpoint.domain.tenant.Preferences;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Patch;
import io.micronaut.http.annotation.Post;
import java.util.Map;

@Api
@Controller(Api.ROOT + "/tenants")
final class TenantController {
    private final UseCases useCases;

    TenantController(UseCases useCases) {
        this.useCases = useCases;
    }

    record OverviewJson(long devices, Map<String, Long> states, long silent, long lowBattery, long discovered) {}

    record PreferencesJson(boolean approval, String unit, boolean gapRepair) {
        static PreferencesJson of(Preferences preferences) {
            return new PreferencesJson(preferences.approval(), Codes.of(preferences.unit()), preferences.gapRepair());
        }
    }

    @Post
    HttpResponse<TenantJson> create(Call call) {
        JsonInput body = call.body("id", "name", "timeZone");
        return HttpResponse.created(TenantJson.of(useCases.tenants()
                .create(
                        call.actor(),
                        body.text("id"),
                        body.text("name"),
                        body.optionalText("timeZone").orElse("UTC"))));
    }

    @Get
    Listing<TenantJson> list(Call call) {
        return call.page(useCases.tenants().list(call.actor()), TenantJson::of);
    }

    @Get("/{tenant}")
    TenantJson get(Call call) {
        return TenantJson.of(useCases.tenants().get(call.actor(), call.tenant()));
    }

    @Get("/{tenant}/overview")
    OverviewJson overview(Call call) {
        Overview overview = useCases.fleet().overview(call.actor(), call.tenant());
        return new OverviewJson(
                overview.devices(),
                Codes.keys(overview.byState()),
                overview.silent(),
                overview.lowBattery(),
                overview.discovered());
    }

    @Get("/{tenant}/preferences")
    PreferencesJson preferences(Call call) {
        return PreferencesJson.of(useCases.tenants().preferences(call.actor(), call.tenant()));
    }

    /** A member that is left out stays as it is. */
    @Patch("/{tenant}/preferences")
    PreferencesJson changePreferences(Call call) {
        TenantId tenant = call.tenant();
        JsonInput body = call.body("approval", "unit", "gapRepair");
        return PreferencesJson.of(useCases.tenants()
                .changePreferences(
                        call.actor(),
                        tenant,
                        old -> old.withApproval(body.flagOr("approval", old.approval()))
                                .withUnit(body.optional("unit")
                                        .map(unit -> unit.code(TemperatureUnit.class))
                                        .orElse(old.unit()))
                                .withGapRepair(body.flagOr("gapRepair", old.gapRepair()))));
    }
}
