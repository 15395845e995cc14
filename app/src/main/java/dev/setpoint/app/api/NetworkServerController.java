package dev.setpoint.app.api;

import dev.setpoint.app.http.Ids;
import dev.setpoint.app.openapi.About;
import dev.setpoint.app.openapi.Described;
import dev.setpoint.app.settings.Settings;
import dev.setpoint.domain.Core;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.fleet.DeviceForm;
import dev.setpoint.domain.network.Check;
import dev.setpoint.domain.rollout.Provenance;
import dev.setpoint.domain.setup.ConnectionForm;
import dev.setpoint.domain.setup.Connections;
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
import org.jspecify.annotations.Nullable;

/** The routes that call a connection's network server while the request waits. */
@Api
@Controller(Api.TENANT + "/connections")
final class NetworkServerController {
    private final Connections connections;
    private final Diagnosis diagnosis;
    private final Onboarding onboarding;
    private final Provenance provenance;
    private final Clock clock;
    private final URI publicUrl;

    NetworkServerController(Core core, Settings settings) {
        this.connections = core.useCases().connections();
        this.diagnosis = core.useCases().diagnosis();
        this.onboarding = core.useCases().onboarding();
        this.provenance = core.useCases().provenance();
        this.clock = core.clock();
        this.publicUrl = settings.publicUrl();
    }

    record CheckJson(String subject, String result, String detail) {}

    record TestJson(boolean ok, List<CheckJson> checks) {
        static TestJson of(List<Check> checks) {
            return new TestJson(
                    checks.stream().noneMatch(check -> check.result() == Check.Result.FAILED),
                    checks.stream()
                            .map(check ->
                                    new CheckJson(Codes.of(check.subject()), Codes.of(check.result()), check.detail()))
                            .toList());
        }
    }

    record CandidateJson(String id, String networkId, String name, boolean registered) {}

    record ProfileJson(String id, String name) {}

    record DeviceWithKeys(
            @About("Its DevEUI") String id,
            String model,
            @Nullable String name,
            @Nullable String firmware,
            @Nullable Map<String, String> tags,
            String joinEui,
            String appKey,
            @About("One of the server's profiles") String profile) {}

    record Imported(int imported) {}

    @Described(value = "Test a connection before it is added", body = ConnectionInput.NewConnection.class)
    @Post("/test")
    TestJson testNew(Call call) {
        TenantId tenant = call.tenant();
        return TestJson.of(diagnosis.test(call.actor(), tenant, null, ConnectionInput.created(call.body())));
    }

    @Described(
            value = "Test a connection, or changes to it before they are saved",
            body = ConnectionInput.ConnectionChanges.class,
            bodyIsOptional = true)
    @Post("/{id}/test")
    TestJson test(Call call, String id) {
        Connection stored =
                connections.get(call.actor(), call.tenant(), connection(id)).connection();
        JsonInput changes = call.body();
        return TestJson.of(
                changes.members().isEmpty()
                        ? diagnosis.test(call.actor(), stored.tenant(), stored.id(), publicUrl)
                        : diagnosis.test(
                                call.actor(),
                                stored.tenant(),
                                stored.id(),
                                ConnectionInput.changed(changes, ConnectionForm.of(stored))));
    }

    @Described(value = "Create the webhook on the network server", status = 204)
    @Post("/{id}/webhook")
    HttpStatus installWebhook(Call call, String id) {
        diagnosis
                .installWebhook(call.actor(), call.tenant(), connection(id), publicUrl)
                .ifPresent(obstacle -> {
                    throw Problem.conflict(obstacle);
                });
        return HttpStatus.NO_CONTENT;
    }

    @Described("List the network server's devices")
    @Get("/{id}/devices")
    Listing<CandidateJson> devices(Call call, String id) {
        return call.page(
                onboarding.candidates(call.actor(), call.tenant(), connection(id)),
                candidate -> new CandidateJson(
                        candidate.device().id().value(),
                        candidate.device().networkId(),
                        candidate.device().name(),
                        candidate.registered()));
    }

    @Described(value = "Register the network server's devices", body = DeviceController.DevicesToAdopt.class)
    @Post("/{id}/import")
    Imported importDevices(Call call, String id) {
        return new Imported(onboarding.importDevices(
                call.actor(), call.tenant(), connection(id), DeviceInput.adoption(call.body())));
    }

    @Described("List the server's frequency plans or device profiles")
    @Get("/{id}/profiles")
    Listing<ProfileJson> profiles(Call call, String id) {
        return call.page(
                onboarding.profiles(call.actor(), call.tenant(), connection(id)),
                profile -> new ProfileJson(profile.code(), profile.label()));
    }

    @Described(value = "Register a device on the network server and here", body = DeviceWithKeys.class, status = 201)
    @Post("/{id}/devices")
    HttpResponse<DeviceJson> register(Call call, String id) {
        TenantId tenant = call.tenant();
        JsonInput body = call.body();
        DeviceForm form = DeviceInput.created(body, () -> connection(id));
        var keys = new Onboarding.Keys(body.text("joinEui"), new Secret(body.text("appKey")), body.text("profile"));
        AssessedDevice registered = onboarding.register(call.actor(), tenant, form, keys);
        return HttpResponse.created(
                DeviceJson.whole(registered, provenance.of(call.actor(), registered.device()), clock.instant()));
    }

    private static UUID connection(String id) {
        return Ids.inAddress("connection", id);
    }
}
