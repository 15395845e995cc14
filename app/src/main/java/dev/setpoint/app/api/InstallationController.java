package dev.setpoint.app.api;

import dev.setpoint.app.openapi.About;
import dev.setpoint.app.openapi.Described;
import dev.setpoint.app.settings.Settings;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.notification.Destinations;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import org.jspecify.annotations.Nullable;

/** What the installation offers to every tenant. */
@Api
@Controller(Api.ROOT + "/installation")
final class InstallationController {
    private final Destinations destinations;
    private final Settings settings;

    InstallationController(UseCases useCases, Settings settings) {
        this.destinations = useCases.notifications().destinations();
        this.settings = settings;
    }

    record InstallationJson(
            @About("Without one, no alarm or report is mailed")
            boolean mailServer,

            @About("The TCP port that cellular devices dial; null if none can connect") @Nullable
            Integer cellularPort) {}

    @Described("Show whether mail can be sent, and where cellular devices connect")
    @Get
    InstallationJson get() {
        return new InstallationJson(destinations.hasMailServer(), settings.cellularPort());
    }
}
