package dev.setpoint.domain.command;

import dev.setpoint.domain.driver.Payload;

/** A network server's own id for one of our downlinks. Such a server's events show no bytes, so they are kept with it. */
public record Ticket(String id, Payload payload) {}
