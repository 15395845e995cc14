package dev.setpoint.simulator.http;

/**
 * One event on its way to a webhook.
 *
 * @param kind the server's name for this type of event
 * @param query added to the URL's own; may be empty
 */
public record Post(String kind, String query, String json) {}
