package dev.setpoint.ui.frame;

import dev.setpoint.domain.UseCases;
import java.net.URI;
import java.time.Clock;
import org.jspecify.annotations.Nullable;

/**
 * What is the same for every user and page.
 *
 * @param cellularPort null if no cellular device can connect
 * @param simulatorUrl set if the fleet is simulated
 */
public record Installation(
        UseCases useCases,
        Clock clock,
        URI publicUrl,
        @Nullable Integer cellularPort,
        @Nullable URI simulatorUrl) {
    /** Returns the address at which the outside world reaches a path. */
    public String publicAddress(String path) {
        String base = publicUrl.toString();
        return (base.endsWith("/") ? base.substring(0, base.length() - 1) : base) + path;
    }
}
