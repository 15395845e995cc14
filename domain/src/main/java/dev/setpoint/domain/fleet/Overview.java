package dev.setpoint.domain.fleet;

import dev.setpoint.domain.configuration.SyncState;
import java.util.Map;

/** What needs attention in a tenant. Every state is present in {@code byState}, in the order of urgency. */
public record Overview(long devices, Map<SyncState, Long> byState, long silent, long lowBattery, long discovered) {}
