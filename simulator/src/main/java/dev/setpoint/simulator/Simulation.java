package dev.setpoint.simulator;

import dev.setpoint.simulator.aws.Aws;
import dev.setpoint.simulator.chance.Dice;
import dev.setpoint.simulator.chirpstack.ChirpStack;
import dev.setpoint.simulator.control.ControlPage;
import dev.setpoint.simulator.gl601.Gl601;
import dev.setpoint.simulator.gl601.Gl601Spec;
import dev.setpoint.simulator.helium.HeliumConsole;
import dev.setpoint.simulator.http.Outbox;
import dev.setpoint.simulator.kin.Relative;
import dev.setpoint.simulator.lht65n.Lht65n;
import dev.setpoint.simulator.lht65n.Lht65nSpec;
import dev.setpoint.simulator.radio.Network;
import dev.setpoint.simulator.server.World;
import dev.setpoint.simulator.time.ClockFollower;
import dev.setpoint.simulator.time.Timeline;
import dev.setpoint.simulator.tts.ThingsStack;
import java.net.InetSocketAddress;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Devices and network servers on simulated time. Nothing happens until the caller moves it, and the same seed with the
 * same calls gives the same events. Thread-safe.
 *
 * <pre>{@code
 * try (Simulation simulation = Simulation.startingAt(start, 42)) {
 *     TtsApplication application = simulation.thingsStack().addApplication("cold-chain");
 *     application.webhook().pointAt(webhookUrl, "Bearer secret");
 *     Lht65n freezer = simulation.add(
 *             application, Lht65n.withEui("A840410000000001").firmware("1.3.1").climate(Climate.FREEZER));
 *     simulation.advanceBy(Duration.ofHours(1));
 *     freezer.factoryReset();
 * }
 * }</pre>
 */
public final class Simulation implements AutoCloseable {
    private final Timeline timeline;
    private final long seed;
    private final Outbox outbox = new Outbox();
    private final Map<Class<?>, Object> servers = new HashMap<>();
    private final List<Lht65n> devices = new CopyOnWriteArrayList<>();
    private final List<Gl601> trackers = new CopyOnWriteArrayList<>();
    private final List<Consumer<Instant>> timeListeners = new CopyOnWriteArrayList<>();
    private final Deque<Runnable> closers = new ConcurrentLinkedDeque<>();

    /** Keeps tasks in time order when two threads advance. Neither the API nor a device's controls need it. */
    private final Object advancing = new Object();

    private volatile boolean closed;

    private Simulation(Instant start, long seed) {
        this.seed = seed;
        timeline = new Timeline(start);
    }

    public static Simulation startingAt(Instant start, long seed) {
        return new Simulation(start, seed);
    }

    /** Like the other servers, it starts on a loopback port of its own when it is first asked for. */
    public ThingsStack thingsStack() {
        return server(ThingsStack.class, world -> new ThingsStack(timeline, outbox, seed), ThingsStack::close);
    }

    public ChirpStack chirpStack() {
        return server(ChirpStack.class, ChirpStack::new, ChirpStack::close);
    }

    public Aws aws() {
        return server(Aws.class, Aws::new, Aws::close);
    }

    public HeliumConsole helium() {
        return server(HeliumConsole.class, HeliumConsole::new, HeliumConsole::close);
    }

    /** Registers a device with an application and switches it on. */
    public Lht65n add(Network application, Lht65nSpec spec) {
        Lht65n device = Lht65n.install(spec, application, timeline, seed);
        devices.add(device);
        return device;
    }

    /** Registers one of the LHT65N's relatives with an application, and switches it on. */
    public Relative add(Network application, String devEui, Relative.Model model, String version) {
        Relative device = new Relative(
                model,
                version,
                application.register(devEui, "eui-" + devEui.toLowerCase(Locale.ROOT)),
                timeline,
                Dice.of(seed, "device " + devEui));
        device.reboot();
        return device;
    }

    /** Adds a tracker that will dial this loopback address. It starts switched on and offline. */
    public Gl601 add(InetSocketAddress server, Gl601Spec spec) {
        synchronized (servers) {
            requireOpen();
            Gl601 tracker = Gl601.install(spec, server, timeline, seed);
            trackers.add(tracker);
            closers.push(tracker::switchOff);
            return tracker;
        }
    }

    /** In the order in which they were added. */
    public List<Gl601> trackers() {
        return List.copyOf(trackers);
    }

    /** In the order in which they were added. */
    public List<Lht65n> devices() {
        return List.copyOf(devices);
    }

    public Instant now() {
        return timeline.now();
    }

    /**
     * Tells the listener each time that the simulation reaches, before anything happens at it. A clock set from here is
     * never behind an event, but may be ahead of it by as much as one step.
     */
    public void onTime(Consumer<Instant> listener) {
        timeListeners.add(listener);
    }

    /**
     * Plays all that is due by {@code target} in time order, and returns once its webhooks have been answered. It does
     * not wait for answers on the way, so a receiver that is to react needs several steps. Time never goes back: a
     * target in the past moves nothing.
     */
    public void advanceTo(Instant target) {
        try {
            while (!closed && playNext(target)) {
                outbox.awaitRoom();
            }
            outbox.awaitEmpty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while advancing to " + target, e);
        }
    }

    public void advanceBy(Duration duration) {
        advanceTo(now().plus(duration));
    }

    /** Advances in steps, and calls back after each, when its webhooks have been answered. */
    public void advanceTo(Instant target, Duration step, Consumer<Instant> afterStep) {
        if (step.isNegative() || step.isZero()) {
            throw new IllegalArgumentException("A step must be longer than zero, not " + step);
        }
        while (!closed && now().isBefore(target)) {
            Instant next = now().plus(step);
            advanceTo(next.isAfter(target) ? target : next);
            afterStep.accept(now());
        }
    }

    public void advanceBy(Duration duration, Duration step, Consumer<Instant> afterStep) {
        advanceTo(now().plus(duration), step, afterStep);
    }

    /** Keeps advancing to this clock's time on a thread of its own, until the follower or the simulation is closed. */
    public ClockFollower follow(Clock clock) {
        ClockFollower follower = ClockFollower.start(clock, this::advanceTo);
        closers.push(follower::close);
        return follower;
    }

    /** Serves the control page on a loopback port, until the simulation is closed. With 0 the system chooses. */
    public ControlPage startControlPage(int port) {
        ControlPage page = new ControlPage(port, this::devices, this::trackers, this::now);
        closers.push(page::close);
        return page;
    }

    private <S> S server(Class<S> type, Function<World, S> start, Consumer<S> stop) {
        synchronized (servers) {
            return type.cast(servers.computeIfAbsent(type, absent -> {
                requireOpen();
                S server = start.apply(new World(timeline, outbox, seed));
                closers.push(() -> stop.accept(server));
                return server;
            }));
        }
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("The simulation is closed");
        }
    }

    private boolean playNext(Instant limit) {
        synchronized (advancing) {
            Instant before = now();
            Optional<Runnable> task = timeline.moveToNextTask(limit);
            Instant reached = now();
            if (reached.isAfter(before)) {
                timeListeners.forEach(listener -> listener.accept(reached));
            }
            task.ifPresent(Runnable::run);
            return task.isPresent();
        }
    }

    @Override
    public void close() {
        synchronized (servers) {
            closed = true;
        }
        outbox.close();
        closers.forEach(Runnable::run);
    }
}
