package dev.setpoint.simulator.tts;

import dev.setpoint.simulator.http.LoopbackServer;
import dev.setpoint.simulator.http.Outbox;
import dev.setpoint.simulator.server.World;
import dev.setpoint.simulator.time.Timeline;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A stand-in for The Things Stack on a loopback port. It serves downlinks, devices, webhooks and the
 * rights of a key. Its devices are in EU868 at SF9, where a downlink holds 115 bytes.
 */
public final class ThingsStack implements AutoCloseable {
    private final Map<String, TtsApplication> applications = new ConcurrentHashMap<>();
    private final World world;
    private final LoopbackServer server;

    /** {@code Simulation.thingsStack} is the usual way to get one. */
    public ThingsStack(Timeline timeline, Outbox outbox, long seed) {
        world = new World(timeline, outbox, seed);
        server = new LoopbackServer("simulator-tts", 0, Api.router(applications.values()));
    }

    /** The cluster's address, such as {@code http://127.0.0.1:40123}; the routes start with {@code /api/v3}. */
    public URI url() {
        return server.url();
    }

    /** Adds an application with a made-up API key. */
    public TtsApplication addApplication(String id) {
        return addApplication(id, "NNSXS.SIMULATED." + id);
    }

    public TtsApplication addApplication(String id, String apiKey) {
        TtsApplication application = new TtsApplication(world, url(), id, apiKey);
        if (applications.putIfAbsent(id, application) != null) {
            throw new IllegalArgumentException("There already is an application " + id);
        }
        return application;
    }

    @Override
    public void close() {
        server.close();
        applications.values().forEach(application -> application.webhook().disconnect());
    }
}
