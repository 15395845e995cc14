package dev.setpoint.app.api;

import dev.setpoint.app.http.Ids;
import dev.setpoint.app.settings.Settings;
import dev.setpoint.domain.Core;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.fleet.DeviceForm;
import dev.setpoint.domain.network.Check;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.rollout.Provenance;
import dev.setpoint.domain.setup.Diagnosis;
import dev.setpoint.domain.setup.Onboarding;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.net.URI;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The routes that call a connection's network server while the request waits. */
@Api
@Controller(Api.TENANT + "/connections/{id}")
final class NetworkServerController {
    private final Diagnosis diagnosis;
    private final Onboarding onboarding;
    private final Provenance provenance;
    private final Clock clock;
    private final URI publicUrl;

    NetworkServerController(Core core, Settings settings) {
        this.diagnosis = core.useCases().diagnosis();
        this.onboarding = core.useCases().onboarding();
        this.provenance = core.useCases().provenance();
        this.clock = core.clock();
        this.publicUrl = settings.publicUrl();
    }

    record CheckJson(String subject, String result, String detail) {}

    record TestJson(boolean ok, List<CheckJson> checks) {}

    record CandidateJson(String id, String networkId, String name, boolean registered) {}

    record ProfileJson(String id, String name) {}

    @Post("/test")
    TestJson test(Call call, String id) {
        List<Check> checks = diagnosis.test(call.actor(), call.tenant(), connection(id), publicUrl);
        return new TestJson(
                checks.stream().noneMatch(check -> check.result() == Check.Result.FAILED),
                checks.stream()
                        .map(check ->
                                new CheckJson(Codes.of(check.subject()), Codes.of(check.result()), check.detail()))
                        .toList());
    }

    @Post("/webhook")
    HttpStatus installWebhook(Call call, String id) {
        diagnosis
                .installWebhook(call.actor(), call.tenant(), connection(id), publicUrl)
                .ifPresent(obstacle -> {
                    throw Problem.conflict(obstacle);
                });
        return HttpStatus.NO_CONTENT;
    }

    @Get("/devices")
    Listing<CandidateJson> devices(Call call, String id) {
        return call.page(
                onboarding.candidates(call.actor(), call.tenant(), connection(id)),
                candidate -> new CandidateJson(
                        candidate.device().id().value(),
                        candidate.device().networkId(),
                        candidate.device().name(),
                        candidate.registered()));
    }

    @Post("/import")
    Map<String, Integer> importDevices(Call call, String id) {
        return Map.of(
                "imported",
                onboarding.importDevices(call.actor(), call.tenant(), connection(id), DeviceController.adoption(call)));
    }

    @Get("/profiles")
    Listing<ProfileJson> profiles(Call call, String id) {
        return call.page(
                onboarding.profiles(call.actor(), call.tenant(), connection(id)),
                profile -> new ProfileJson(profile.code(), profile.label()));
    }

    @Post("/devices")
    HttpResponse<DeviceJson> register(Call call, String id) {
        TenantId tenant = call.tenant();
        JsonInput body = call.body("id", "model", "name", "firmware", "tags", "joinEui", "appKey", "profile");
        var form = new DeviceForm(
                DeviceId.parse("id", body.text("id")),
                body.text("model"),
                connection(id),
                body.optionalText("name").orElse(""),
                DeviceController.tags(body),
                DeviceController.firmware(body),
                null);
        var keys = new Onboarding.Keys(body.text("joinEui"), new Secret(body.text("appKey")), body.text("profile"));
        AssessedDevice registered = onboarding.register(call.actor(), tenant, form, keys);
        return HttpResponse.created(
                DeviceJson.whole(registered, provenance.of(call.actor(), registered.device()), clock.instant()));
    }

    private static UUID connection(String id) {
        return Ids.inAddress("connection", id);
    }
}
