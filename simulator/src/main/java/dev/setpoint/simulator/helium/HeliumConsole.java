package dev.setpoint.simulator.helium;

import dev.setpoint.simulator.http.LoopbackServer;
import dev.setpoint.simulator.server.World;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A stand-in for the legacy Helium Console on a loopback port. */
public final class HeliumConsole implements AutoCloseable {
    private final List<HeliumIntegration> integrations = new CopyOnWriteArrayList<>();
    private final World world;
    private final LoopbackServer server;

    /** {@code Simulation.helium} is the usual way to get one. */
    public HeliumConsole(World world) {
        this.world = world;
        server = new LoopbackServer("simulator-helium", 0, new ConsoleApi(integrations).router());
    }

    /** Adds an organization with one HTTP integration. */
    public synchronized HeliumIntegration addIntegration() {
        HeliumIntegration integration =
                new HeliumIntegration(world, server.url(), world.uuid("helium " + integrations.size()));
        integrations.add(integration);
        return integration;
    }

    @Override
    public void close() {
        server.close();
        integrations.forEach(integration -> integration.webhook().disconnect());
    }
}
