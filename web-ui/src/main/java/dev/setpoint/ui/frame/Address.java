package dev.setpoint.ui.frame;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/**
 * What a page's address says, beyond the tenant.
 *
 * @param id the thing that the page is about; empty for a list
 */
public record Address(String id, Map<String, List<String>> parameters) {
    public Optional<String> parameter(String name) {
        return parameters.getOrDefault(name, List.of()).stream().findFirst();
    }

    /** Returns the id of a thing that has a UUID, or refuses the address. */
    public UUID idOf(String noun) {
        return uuid(id).orElseThrow(() -> Problem.notFound(noun + " " + Text.quoted(id)));
    }

    public static Optional<UUID> uuid(String text) {
        try {
            return Optional.of(UUID.fromString(text));
        } catch (IllegalArgumentException notOne) {
            return Optional.empty();
        }
    }
}
