package dev.setpoint.app.server;

import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.lorawan.dragino.Dragino;

/** The device models of this installation. */
public final class Models {
    private Models() {}

    public static Drivers drivers() {
        return new Drivers(Dragino.drivers());
    }
}
