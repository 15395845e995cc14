package dev.setpoint.simulator.radio;

/** A frame for a device. A confirmed one asks for the ACK bit on the next uplink. */
public record Downlink(Frame frame, boolean confirmed) {}
