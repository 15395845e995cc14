package dev.setpoint.app.rig;

import dev.setpoint.simulator.lht65n.Lht65n;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** One running product for a test class, and a new tenant for each test. */
public abstract class OnSharedRig {
    protected static Rig rig;

    protected Customer customer;

    @BeforeAll
    static void startProduct(@TempDir Path dataDir) {
        rig = new Rig(dataDir);
    }

    @AfterAll
    static void stopProduct() {
        rig.close();
    }

    @BeforeEach
    void createCustomer() {
        customer = rig.newCustomer();
    }

    /** Installs a sensor of a declared version, and lets it join and send. */
    protected Lht65n joinedFreezer(String firmware) {
        Lht65n sensor = customer.installFreezer(firmware);
        rig.run(Duration.ofMinutes(5));
        return sensor;
    }

    protected void runUntilState(Lht65n sensor, String state) {
        rig.runUntil(Duration.ofHours(12), () -> customer.state(sensor).equals(state));
    }

    @AfterEach
    void silenceSensors() {
        rig.simulation().devices().forEach(Lht65n::goSilent);
    }
}
