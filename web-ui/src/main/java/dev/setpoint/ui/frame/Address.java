package dev.setpoint.ui.frame;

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

    public static Optional<UUID> uuid(String text) {
        try {
            return Optional.of(UUID.fromString(text));
        } catch (IllegalArgumentException notOne) {
            return Optional.empty();
        }
    }
}
