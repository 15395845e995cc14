package dev.setpoint.domain.command;

import dev.setpoint.domain.driver.Payload;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One thing that happened to a command.
 *
 * @param payload the bytes, on an entry that hands them over
 */
public record TimelineEntry(
        Instant at, String text, @Nullable Payload payload) {}
