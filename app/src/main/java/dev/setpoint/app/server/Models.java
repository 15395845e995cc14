package dev.setpoint.app.server;

import dev.setpoint.cellular.gl601.Gl601Driver;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.lorawan.dragino.Dragino;
import java.util.ArrayList;
import java.util.List;

/** The device models of this installation. */
public final class Models {
    private Models() {}

    public static Drivers drivers() {
        List<DeviceDriver> drivers = new ArrayList<>(Dragino.drivers());
        drivers.add(new Gl601Driver());
        return new Drivers(drivers);
    }
}
