package dev.setpoint.domain.command;

import java.time.Instant;
import java.util.UUID;

/**
 * What never changes about a command.
 *
 * @param requestedBy an actor's name, or "Setpoint" for a question of its own
 * @param why a phrase for the timeline
 */
public record Order(UUID id, Purpose purpose, String requestedBy, String why, Instant createdAt, Instant expiresAt) {}
