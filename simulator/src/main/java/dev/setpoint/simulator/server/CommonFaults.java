package dev.setpoint.simulator.server;

import dev.setpoint.simulator.chance.Mishap;
import dev.setpoint.simulator.http.Response;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** Holds the faults that every server has, and plays those of a push. */
public class CommonFaults implements Faults {
    private final Mishap eventLoss = new Mishap();
    private final Mishap eventDoubling = new Mishap();
    private final Mishap eventDelay = new Mishap();
    private final Mishap rateLimited = new Mishap();
    private final Mishap failsBeforeQueueing = new Mishap();
    private final Mishap failsAfterQueueing = new Mishap();
    private final AtomicReference<Runnable> beforePushReply = new AtomicReference<>();

    @Override
    public final Mishap eventLoss() {
        return eventLoss;
    }

    @Override
    public final Mishap eventDoubling() {
        return eventDoubling;
    }

    @Override
    public final Mishap eventDelay() {
        return eventDelay;
    }

    @Override
    public final Mishap rateLimited() {
        return rateLimited;
    }

    @Override
    public final Mishap failsBeforeQueueing() {
        return failsBeforeQueueing;
    }

    @Override
    public final Mishap failsAfterQueueing() {
        return failsAfterQueueing;
    }

    @Override
    public final void beforePushReply(Runnable once) {
        beforePushReply.set(once);
    }

    protected boolean losesEvent(String kind, RandomGenerator dice) {
        return eventLoss.strikes(dice);
    }

    protected void pushQueued() {
        Runnable once = beforePushReply.getAndSet(null);
        if (once != null) {
            once.run();
        }
    }

    <T> T push(RandomGenerator dice, Response throttled, RuntimeException failure, Supplier<T> queueing) {
        if (rateLimited.strikes(dice)) {
            throw throttled.withHeader("Retry-After", "30").refusal();
        }
        if (failsBeforeQueueing.strikes(dice)) {
            throw failure;
        }
        T result = queueing.get();
        pushQueued();
        if (failsAfterQueueing.strikes(dice)) {
            throw Response.NONE.refusal();
        }
        return result;
    }
}
