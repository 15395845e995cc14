package dev.setpoint.domain.network;

/** Where one device's downlinks wait. */
public record DeviceQueue(ServerAccess server, DeviceId device, String networkId) {}
