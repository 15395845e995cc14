package dev.setpoint.simulator.chirpstack;

import dev.setpoint.simulator.chance.Mishap;
import dev.setpoint.simulator.http.Response;
import dev.setpoint.simulator.server.BaseApplication;
import dev.setpoint.simulator.server.CommonFaults;
import dev.setpoint.simulator.server.Devices;
import dev.setpoint.simulator.server.World;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** A tenant's only application. {@link #queued} includes the pending item, as the API does. Thread-safe. */
public final class ChirpApplication extends BaseApplication<ChirpDevice, CommonFaults> {
    static final String NAME = "Sensors";
    static final String PROFILE_NAME = "LHT65N";

    final HttpIntegration integration;
    volatile boolean flushesOnJoin = true;
    volatile boolean ignoresNewerMembers;

    private final URI restUrl;
    private final String tenantId;
    private final String deviceProfileId;
    private final Mishap gatewayFailure = new Mishap();
    private final Mishap noTransmitAck = new Mishap();

    ChirpApplication(World world, URI url, URI restUrl, String id) {
        super(world, url, id, "simulated." + world.uuid("key " + id), new CommonFaults());
        this.restUrl = restUrl;
        tenantId = world.uuid("tenant " + id);
        deviceProfileId = world.uuid("profile " + id);
        integration = new HttpIntegration(webhook());
    }

    /** The REST proxy, ending in {@code /rest-api}. */
    public URI restUrl() {
        return restUrl;
    }

    public String tenantId() {
        return tenantId;
    }

    public String deviceProfileId() {
        return deviceProfileId;
    }

    /** Writing with it fails as with a wrong key. */
    public String readOnlyKey() {
        return "simulated." + world.uuid("read-only key " + id());
    }

    /** Whether a join empties the queue. Default: it does. */
    public void flushQueueOnActivate(boolean flush) {
        flushesOnJoin = flush;
    }

    /** Whether Enqueue overlooks {@code expiresAt} and {@code flushQueue}, as before 4.10.1. Default: it does not. */
    public void ignoreNewerMembers(boolean ignore) {
        ignoresNewerMembers = ignore;
    }

    /** The gateway cannot transmit: a {@code DOWNLINK_GATEWAY} log follows, and the item stays. */
    public Mishap gatewayFailure() {
        return gatewayFailure;
    }

    /** The gateway transmits without saying so: there is no {@code txack}, and the item goes out again. */
    public Mishap noTransmitAck() {
        return noTransmitAck;
    }

    /** The URLs in the HTTP integration; none if there is no integration. */
    public List<String> integrationUrls() {
        return integration.urls();
    }

    /** Lists a URL in the HTTP integration, which it creates if need be. The URL is never called. */
    public void addIntegrationFromOtherSoftware(String url) {
        integration.addForeign(url);
    }

    /** Adds devices that never join. */
    public void addIdleDevices(int count) {
        devices.addIdle(count);
    }

    /** As CreateKeys received it. */
    public Optional<String> nwkKeyOf(String devEui) {
        return devices.withEui(devEui).flatMap(ChirpDevice::nwkKey);
    }

    @Override
    protected boolean speaksMqtt() {
        return true;
    }

    @Override
    protected ChirpDevice newDevice(String devEui, String name) {
        SplittableRandom dice = world.dice("server " + id() + " " + devEui);
        return new ChirpDevice(this, devEui, name, world.timeline(), newPublisher(dice.split()), dice);
    }

    Devices<ChirpDevice> devices() {
        return devices;
    }

    /** ChirpStack has no rate limiter, so the 429 is that of a proxy in front of it, and no gRPC status. */
    String push(Supplier<String> queueing) {
        return pushWithFaults(
                Response.text(429, "Too Many Requests"), Status.INTERNAL.because("Database error"), queueing);
    }
}
