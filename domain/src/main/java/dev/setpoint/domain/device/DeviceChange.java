package dev.setpoint.domain.device;

/** A device as it was read and as it is now, so that a store can leave alone what did not change. */
public record DeviceChange(AssessedDevice before, AssessedDevice after) {}
