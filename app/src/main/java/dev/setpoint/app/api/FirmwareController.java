package dev.setpoint.app.api;

import dev.setpoint.app.openapi.Described;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.fleet.Firmwares;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Api
@Controller(Api.TENANT + "/firmware")
final class FirmwareController {
    private final Firmwares firmwares;
    private final Selectors selectors;

    FirmwareController(UseCases useCases, Selectors selectors) {
        this.firmwares = useCases.firmwares();
        this.selectors = selectors;
    }

    record GroupJson(String model, @Nullable String firmware, long devices, List<LackJson> lacks) {}

    record LackJson(String feature, String needs) {}

    record FirmwareDeclaration(Selections.DeviceSelector selector, String firmware) {}

    record DeclaredJson(int declared, int skipped) {}

    @Described("Count the devices by model and version")
    @Get
    Listing<GroupJson> breakdown(Call call) {
        return call.page(
                firmwares.breakdown(call.actor(), call.tenant()),
                row -> new GroupJson(
                        row.group().model(),
                        Objects.toString(row.group().version(), null),
                        row.group().devices(),
                        row.lacks().stream()
                                .map(feature -> new LackJson(
                                        feature.name(), feature.firmware().inWords()))
                                .toList()));
    }

    @Described(value = "Say which version devices run", body = FirmwareDeclaration.class)
    @Post("/declare")
    DeclaredJson declare(Call call) {
        TenantId tenant = call.tenant();
        JsonInput body = call.body();
        Firmwares.Declared result = firmwares.declare(
                call.actor(), tenant, selectors.fromSelector(call, body), Version.parse(body.text("firmware")));
        return new DeclaredJson(result.declared(), result.skipped());
    }
}
