/** Setpoint with a simulated fleet, which reaches it through webhooks and the queue API as a real one would. */
@NullMarked
package dev.setpoint.app.demo;

import org.jspecify.annotations.NullMarked;
