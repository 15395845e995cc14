package dev.setpoint.simulator.helium;

import dev.setpoint.simulator.http.Response;
import dev.setpoint.simulator.server.BaseApplication;
import dev.setpoint.simulator.server.CommonFaults;
import dev.setpoint.simulator.server.Devices;
import dev.setpoint.simulator.server.World;
import java.net.URI;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** An HTTP integration and the devices that feed it. Thread-safe. */
public final class HeliumIntegration extends BaseApplication<HeliumDevice, CommonFaults> {
    static final String DOWN_PATH = "/api/v1/down/";

    /** The secret in the downlink URL; the API key does not work there. */
    final String downlinkKey;

    HeliumIntegration(World world, URI url, String id) {
        super(world, url, id, world.uuid("key " + id), new CommonFaults());
        downlinkKey = world.uuid("downlink key " + id).replace("-", "");
    }

    /** Without a device's UUID, so that a downlink posted here goes to every device. */
    public URI downlinkUrl() {
        return url().resolve(DOWN_PATH + id() + "/" + downlinkKey);
    }

    @Override
    protected HeliumDevice newDevice(String devEui, String name) {
        SplittableRandom dice = world.dice("server " + id() + " " + devEui);
        return new HeliumDevice(downlinkUrl(), devEui, name, world.timeline(), newPublisher(dice.split()), dice);
    }

    Devices<HeliumDevice> devices() {
        return devices;
    }

    Response push(Supplier<Response> queueing) {
        return pushWithFaults(
                ConsoleApi.error(429, "Too many requests"),
                ConsoleApi.error(500, "Internal server error").refusal(),
                queueing);
    }
}
