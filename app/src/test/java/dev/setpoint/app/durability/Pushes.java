package dev.setpoint.app.durability;

import dev.setpoint.simulator.server.Application;

/** Steps in while a network server takes a downlink. */
final class Pushes {
    private Pushes() {}

    /** Runs something when the nth push from now has been queued, and before it is answered. */
    static void atThe(int nth, Application application, Runnable action) {
        application.faults().beforePushReply(nth == 1 ? action : () -> atThe(nth - 1, application, action));
    }
}
