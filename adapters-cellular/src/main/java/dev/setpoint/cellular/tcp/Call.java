package dev.setpoint.cellular.tcp;

import dev.setpoint.cellular.wire.Frame;
import dev.setpoint.cellular.wire.Framer;
import dev.setpoint.domain.line.Caller;
import dev.setpoint.domain.network.DeviceId;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** One connection from its first byte to its last event: it reads at a pace that can be stored, and admits each frame. */
final class Call {
    /** More than this without a frame is no device speaking, and costs time to search. */
    private static final int MAX_NOISE_BYTES = 8 * Frame.MAX_BYTES;

    private final Surroundings surroundings;
    private final DeviceSocket socket;
    private final Mailbox mailbox;
    private final Outlet outlet;
    private final FrameBudget budget;
    private final Framer framer = new Framer();
    /** At most those of one read. */
    private final Queue<Frame> frames = new ArrayDeque<>(2);

    private final AtomicBoolean tickPending = new AtomicBoolean();

    private @Nullable OpenLine line;
    private Instant deadline;
    private boolean reading = true;
    private boolean ended;

    Call(Surroundings surroundings, DeviceSocket socket) {
        this.surroundings = surroundings;
        this.socket = socket;
        this.mailbox = new Mailbox(surroundings.workers());
        this.outlet = new Outlet(surroundings, this::tick);
        this.budget = new FrameBudget(surroundings.limits().framesPerMinute());
        this.deadline = surroundings.wall().instant().plus(surroundings.limits().admissionTime());
    }

    /** Like {@link #tick} and {@link #end}, this may be called on any thread. */
    void start() {
        if (surroundings.roster().enter(this)) {
            socket.listen(bytes -> post(() -> received(bytes)), this::end);
        } else {
            surroundings.warnings().full(socket.source());
            socket.close();
        }
    }

    void tick() {
        if (tickPending.compareAndSet(false, true)) {
            post(() -> {
                tickPending.set(false);
                outlet.offer();
                // First, since a reply that has been read is not late.
                takeFrames();
                if (!surroundings.wall().instant().isBefore(deadline)) {
                    finish();
                } else if (line != null) {
                    line.tick();
                }
            });
        }
    }

    void end() {
        post(this::finish);
    }

    private void post(Runnable task) {
        mailbox.execute(() -> {
            try {
                task.run();
                takeFrames();
            } catch (RuntimeException failure) {
                surroundings.warnings().failed(socket.source(), failure);
                frames.clear();
                finish();
            } finally {
                carryOn();
            }
        });
    }

    private void received(byte[] bytes) {
        reading = false;
        if (!ended) {
            frames.addAll(framer.feed(bytes));
        }
        if (framer.bytesSinceLastFrame() > MAX_NOISE_BYTES) {
            finish();
        }
    }

    private void takeFrames() {
        while (!frames.isEmpty()
                && outlet.hasRoom()
                && budget.spend(surroundings.wall().instant())) {
            take(frames.remove());
        }
    }

    private void carryOn() {
        if (ended && outlet.isEmpty()) {
            surroundings.roster().leave(this, line == null ? null : line.device());
        } else if (!ended && !reading && frames.isEmpty() && outlet.hasRoom()) {
            reading = true;
            socket.readMore();
        }
    }

    private void take(Frame frame) {
        DeviceId id = new DeviceId(frame.origin().imei());
        if (line != null && !line.device().equals(id)) {
            return;
        }
        Caller caller = surroundings.gate().admit(id, socket.source()).orElse(null);
        if (caller == null) {
            surroundings.warnings().refused(id, socket.source());
            frames.clear();
            finish();
            return;
        }
        deadline = surroundings.wall().instant().plus(surroundings.limits().idleTime());
        if (line == null) {
            line = new OpenLine(surroundings, socket, outlet, this::post, caller);
            surroundings.roster().admit(this, id).ifPresent(Call::end);
        }
        line.hear(frame, caller);
    }

    /** The frames that were read are still taken, since the device will not send them again. */
    private void finish() {
        ended = true;
        socket.close();
        if (line != null) {
            line.stopCommands();
        }
        while (!frames.isEmpty()) {
            take(frames.remove());
        }
        if (line != null) {
            line.hangUp();
        }
    }
}
