package dev.setpoint.simulator.aws;

import dev.setpoint.simulator.http.LoopbackServer;
import dev.setpoint.simulator.server.World;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;

/** A stand-in for AWS IoT Core for LoRaWAN on a loopback port. */
public final class Aws implements AutoCloseable {
    private final List<AwsAccount> accounts = new CopyOnWriteArrayList<>();
    private final World world;
    private final LoopbackServer server;

    /** {@code Simulation.aws} is the usual way to get one. */
    public Aws(World world) {
        this.world = world;
        server = new LoopbackServer("simulator-aws", 0, new WirelessApi(accounts).router());
    }

    /** Adds an account in {@code eu-west-1} with a made-up access key. */
    public synchronized AwsAccount addAccount() {
        String accessKeyId = String.format(Locale.ROOT, "SIMULATEDKEY%08d", accounts.size() + 1);
        AwsAccount account = new AwsAccount(world, server.url(), accessKeyId, world.uuid("secret " + accessKeyId));
        accounts.add(account);
        return account;
    }

    @Override
    public void close() {
        server.close();
        accounts.forEach(account -> account.webhook().disconnect());
    }
}
