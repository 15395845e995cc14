package dev.setpoint.app.front;

import dev.setpoint.domain.common.Secret;
import dev.setpoint.ui.PageServer;

/** The inner page server, and the secret by which it knows this front. */
public record Pages(PageServer server, Secret secret) implements AutoCloseable {
    @Override
    public void close() {
        server.close();
    }
}
