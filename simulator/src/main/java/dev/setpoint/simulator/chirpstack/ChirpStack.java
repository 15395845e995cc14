package dev.setpoint.simulator.chirpstack;

import dev.setpoint.simulator.http.LoopbackServer;
import dev.setpoint.simulator.server.World;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A stand-in for ChirpStack v4. Like the real pair, the server and its REST proxy listen on a port each. */
public final class ChirpStack implements AutoCloseable {
    private final List<ChirpApplication> applications = new CopyOnWriteArrayList<>();
    private final World world;
    private final LoopbackServer server;
    private final LoopbackServer restProxy;

    /** {@code Simulation.chirpStack} is the usual way to get one. */
    public ChirpStack(World world) {
        this.world = world;
        List<Rpc> rpcs = Rpc.all(applications);
        server = new LoopbackServer("simulator-chirpstack", 0, GrpcWeb.router(rpcs, applications));
        restProxy = new LoopbackServer("simulator-chirpstack-rest", 0, RestProxy.router(rpcs, applications));
    }

    /** Adds a tenant with one application, one device profile and its own keys. */
    public synchronized ChirpApplication addApplication() {
        return addApplication(world.uuid("chirpstack " + applications.size()));
    }

    /** The id is a UUID. */
    public synchronized ChirpApplication addApplication(String id) {
        ChirpApplication application =
                new ChirpApplication(world, server.url(), restProxy.url().resolve(RestProxy.PREFIX), id);
        applications.add(application);
        return application;
    }

    @Override
    public void close() {
        server.close();
        restProxy.close();
        applications.forEach(application -> application.webhook().disconnect());
    }
}
