package dev.setpoint.domain.line;

import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.network.Sender;

/**
 * A registered device that is calling from one of its connection's source networks.
 *
 * @param takesCommands false if it is retired, or has said that it is another model
 */
public record Caller(Connection connection, DeviceId id, boolean takesCommands) {
    public Sender sender() {
        return new Sender(id, null, null);
    }
}
