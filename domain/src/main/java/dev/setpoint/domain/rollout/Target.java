package dev.setpoint.domain.rollout;

import dev.setpoint.domain.network.DeviceId;

/** One row of a rollout's progress. */
public record Target(DeviceId device, String name, Outcome outcome, String reason) {}
