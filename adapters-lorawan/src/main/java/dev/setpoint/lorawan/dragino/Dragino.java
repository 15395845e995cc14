package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.driver.DeviceDriver;
import java.util.List;

/** The Dragino models. Those of one family share a version line, their frames and their commands. */
public final class Dragino {
    private Dragino() {}

    public static List<DeviceDriver> drivers() {
        return List.of(
                new DraginoDriver("LHT65N", Families.LHT65N),
                new DraginoDriver("LHT65S", Families.LHT65N),
                new DraginoDriver("LHT65N-E5", Families.LHT65N),
                new DraginoDriver("LHT65N-PIR", Families.PIR),
                new DraginoDriver("LHT65", Families.LHT65),
                new DraginoDriver("LHT52", Families.LHT52));
    }
}
