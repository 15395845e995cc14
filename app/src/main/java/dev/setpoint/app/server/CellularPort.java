package dev.setpoint.app.server;

import static java.util.Objects.requireNonNullElse;

import dev.setpoint.app.settings.Settings;
import dev.setpoint.app.settings.StartupException;
import dev.setpoint.app.webhook.Intake;
import dev.setpoint.cellular.tcp.CellularListener;
import dev.setpoint.cellular.tcp.ListenerLimits;
import dev.setpoint.domain.Core;
import java.net.InetSocketAddress;
import org.jspecify.annotations.Nullable;

/** The port that cellular devices dial, if the installation has one. */
final class CellularPort implements AutoCloseable {
    private final @Nullable CellularListener listener;

    private CellularPort(@Nullable CellularListener listener) {
        this.listener = listener;
    }

    static CellularPort open(Launch launch, Core core, Intake intake) {
        Settings settings = launch.settings();
        Integer port = settings.cellularPort();
        if (port == null) {
            return new CellularPort(null);
        }
        try {
            return new CellularPort(CellularListener.start(
                    new InetSocketAddress(settings.cellularHost(), port),
                    core.gate(),
                    intake::submit,
                    core.clock(),
                    launch.clocks().wall(),
                    ListenerLimits.USUAL));
        } catch (IllegalStateException e) {
            String reason =
                    requireNonNullElse(requireNonNullElse(e.getCause(), e).getMessage(), "unknown host");
            throw new StartupException(
                    "Cannot listen for cellular devices on " + settings.cellularHost() + ":" + port + " (" + reason
                            + "). Set SETPOINT_CELLULAR_HOST or SETPOINT_CELLULAR_PORT to another.",
                    e);
        }
    }

    /** Has every line do what is due. */
    void tick() {
        if (listener != null) {
            listener.tick();
        }
    }

    @Override
    public void close() {
        if (listener != null) {
            listener.close();
        }
    }
}
