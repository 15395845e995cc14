package dev.setpoint.domain.line;

import static java.util.Objects.requireNonNullElse;

import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.device.Passwords;
import dev.setpoint.domain.driver.DialIn;
import java.util.List;
import java.util.stream.Stream;

/**
 * A device's passwords, for one command.
 *
 * @param candidates those that it may have, the likeliest first; the factory's is always among them
 * @param wanted the one that {@link DialIn#CHANGE_PASSWORD} gives it
 */
public record Keyring(List<Secret> candidates, Secret wanted) {
    static Keyring of(Passwords stored, Secret factory) {
        Secret current = requireNonNullElse(stored.current(), factory);
        Secret wanted = requireNonNullElse(stored.next(), current);
        return new Keyring(Stream.of(current, wanted, factory).distinct().toList(), wanted);
    }
}
