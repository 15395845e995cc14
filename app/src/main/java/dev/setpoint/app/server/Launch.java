package dev.setpoint.app.server;

import dev.setpoint.app.settings.Settings;
import dev.setpoint.domain.Core;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * How a server is to run.
 *
 * @param simulatorUrl the simulator's control page, if the fleet is simulated
 */
public record Launch(
        Settings settings, Core.Clocks clocks, @Nullable URI simulatorUrl) {}
