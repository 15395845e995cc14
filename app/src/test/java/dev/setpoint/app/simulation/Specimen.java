package dev.setpoint.app.simulation;

import dev.setpoint.domain.network.DeviceId;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/** A simulated device of any model: what it really holds, and what can be done to it on site. */
interface Specimen {
    DeviceId id();

    /** Has an entry for each setting of its model, spelt as in {@link Setting}. */
    Map<Setting, String> holds();

    /** Lists what it got that its model and firmware lack, the version request aside. */
    List<String> unsupported();

    /** Tells whether its firmware has a value of one of its settings. */
    boolean canHold(Setting setting, String value);

    void reboot();

    void factoryReset();

    void upgrade(RandomGenerator dice);

    void changeByCable(RandomGenerator dice);

    void ignoreWrites(boolean ignore);

    void setWarm(boolean warm);

    void wipeQueue();
}
