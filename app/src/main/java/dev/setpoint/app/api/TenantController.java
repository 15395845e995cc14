package dev.setpoint.app.api;

import dev.setpoint.app.openapi.About;
import dev.setpoint.app.openapi.Described;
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
import org.jspecify.annotations.Nullable;

@Api
@Controller(Api.ROOT + "/tenants")
final class TenantController {
    private final UseCases useCases;

    TenantController(UseCases useCases) {
        this.useCases = useCases;
    }

    record OverviewJson(long devices, Map<String, Long> states, long silent, long lowBattery, long discovered) {}

    record PreferencesJson(boolean approval, String unit, boolean gapRepair) {
        static HttpResponse<PreferencesJson> tagged(Preferences preferences) {
            return Editions.tagged(
                    new PreferencesJson(preferences.approval(), Codes.of(preferences.unit()), preferences.gapRepair()),
                    preferences);
        }
    }

    record NewTenant(
            @About("A slug, such as acme") String id,
            String name,

            @About("Such as Europe/Berlin; by default UTC") @Nullable
            String timeZone) {}

    record PreferenceChanges(
            @Nullable Boolean approval,
            @Nullable TemperatureUnit unit,
            @Nullable Boolean gapRepair) {}

    @Described(value = "Create a tenant", body = NewTenant.class, status = 201)
    @Post
    HttpResponse<TenantJson> create(Call call) {
        JsonInput body = call.body();
        return HttpResponse.created(TenantJson.of(useCases.tenants()
                .create(
                        call.actor(),
                        body.text("id"),
                        body.text("name"),
                        body.optionalText("timeZone").orElse("UTC"))));
    }

    @Described("List your tenants")
    @Get
    Listing<TenantJson> list(Call call) {
        return call.page(useCases.tenants().list(call.actor()), TenantJson::of);
    }

    @Described(value = "Show a tenant", tagged = true)
    @Get("/{tenant}")
    HttpResponse<TenantJson> get(Call call) {
        return TenantJson.tagged(useCases.tenants().get(call.actor(), call.tenant()));
    }

    @Described("Count the devices by state")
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

    @Described(value = "Show the preferences", tagged = true)
    @Get("/{tenant}/preferences")
    HttpResponse<PreferencesJson> preferences(Call call) {
        return PreferencesJson.tagged(useCases.tenants().preferences(call.actor(), call.tenant()));
    }

    /** A member that is left out stays as it is. */
    @Described(value = "Change the preferences", body = PreferenceChanges.class, tagged = true)
    @Patch("/{tenant}/preferences")
    HttpResponse<PreferencesJson> changePreferences(Call call) {
        TenantId tenant = call.tenant();
        JsonInput body = call.body();
        return PreferencesJson.tagged(useCases.tenants()
                .changePreferences(
                        call.actor(),
                        tenant,
                        Editions.ifUnchanged(
                                call,
                                old -> old.withApproval(body.flagOr("approval", old.approval()))
                                        .withUnit(body.optionalCode("unit", TemperatureUnit.class)
                                                .orElse(old.unit()))
                                        .withGapRepair(body.flagOr("gapRepair", old.gapRepair())))));
    }
}
