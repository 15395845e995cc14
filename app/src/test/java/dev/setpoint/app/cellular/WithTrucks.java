package dev.setpoint.app.cellular;

import dev.setpoint.app.rig.Haulier;
import dev.setpoint.app.rig.OnSharedRig;
import dev.setpoint.simulator.climate.Climate;
import dev.setpoint.simulator.gl601.Gl601;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A new haulier for each test. */
abstract class WithTrucks extends OnSharedRig {
    static final String MAC = "7805412A9C0E";
    static final String CHILLED = "{'internalAlarm':{'low':2,'high':8}}";

    Haulier haulier;

    @BeforeEach
    void createHaulier() {
        haulier = new Haulier(rig, customer);
    }

    @AfterEach
    void switchTrucksOff() {
        rig.simulation().trackers().forEach(Gl601::switchOff);
    }

    /** Returns a truck on the line that is proven to hold {@link #CHILLED}. */
    Gl601 chilledTruck() {
        Gl601 truck = haulier.online(spec -> spec.climate(Climate.FRIDGE));
        haulier.configure(truck, CHILLED);
        haulier.untilState(truck, "in_sync");
        return truck;
    }

    void reapply() {
        haulier.step();
        customer.api().post("/drift/reapply", "{'selector':{'all':true}}").json(200);
    }
}
