package dev.setpoint.simulator.control;

import dev.setpoint.simulator.gl601.Gl601;
import dev.setpoint.simulator.http.LoopbackServer;
import dev.setpoint.simulator.lht65n.Lht65n;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;

/**
 * The control page, on a loopback port of its own.
 *
 * <p>For browser tests: {@code /?q=text} or {@code #search} and {@code #find} filter the list, and {@code #notice}
 * confirms a click. These ids end in a hyphen and the DevEUI: the row {@code device}; its cells {@code firmware},
 * {@code holds} and {@code now}; and its buttons {@code reset}, {@code press}, {@code unplug}, {@code plug-in},
 * {@code go-silent}, {@code come-back}, {@code warm-up}, {@code cool-down}, {@code upgrade} and {@code join}. A button
 * is shown only where it applies.
 *
 * <p>A tracker's ids end in its IMEI: the row {@code tracker}, the same cells, and the buttons {@code sms},
 * {@code warm-up}, {@code release}, {@code reboot}, {@code restore}, {@code go-offline} and {@code go-online}.
 */
public final class ControlPage implements AutoCloseable {
    private final LoopbackServer server;

    /** {@code Simulation.startControlPage} is the usual way to get one. */
    public ControlPage(
            int port, Supplier<List<Lht65n>> devices, Supplier<List<Gl601>> trackers, Supplier<Instant> now) {
        server = new LoopbackServer("simulator-page", port, new PageRoutes(devices, trackers, now));
    }

    public URI url() {
        return server.url().resolve("/");
    }

    @Override
    public void close() {
        server.close();
    }
}
