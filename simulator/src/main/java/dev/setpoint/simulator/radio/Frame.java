package dev.setpoint.simulator.radio;

/** What an application sends, in either direction: bytes on an FPort. */
public record Frame(int port, Payload payload) {}
