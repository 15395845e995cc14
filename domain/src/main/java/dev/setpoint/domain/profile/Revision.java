package dev.setpoint.domain.profile;

import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.rollout.Intent;
import java.time.Instant;
import java.util.UUID;

/**
 * One numbered state of a profile, which never changes.
 *
 * @param number counted from 1
 * @param comment may be empty
 */
public record Revision(UUID profile, int number, Definition definition, String author, Instant at, String comment) {
    Intent toIntent() {
        return new Intent(
                definition.name(),
                new Desired.Origin(profile, number, definition.drift()),
                Desired.Layer.PROFILE,
                definition.priority(),
                definition.selector(),
                definition.settings());
    }
}
