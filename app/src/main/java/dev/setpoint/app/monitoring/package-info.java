/** What the installation tells its operators' tools: readiness, and metrics for Prometheus. */
@NullMarked
package dev.setpoint.app.monitoring;

import org.jspecify.annotations.NullMarked;
