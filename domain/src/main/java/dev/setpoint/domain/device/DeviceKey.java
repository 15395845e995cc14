package dev.setpoint.domain.device;

/** Our own id for a device, by which other rows refer to it. */
public record DeviceKey(long value) {}
