package dev.setpoint.simulator.radio;

/** A frame from a device. {@code ack} says that it heard a confirmed downlink since its last transmission. */
public record Uplink(Frame frame, int counter, boolean ack) {}
