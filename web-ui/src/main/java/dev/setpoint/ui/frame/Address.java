package dev.setpoint.ui.frame;

import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.gap.Survey;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.timing.Stretch;
import java.time.DateTimeException;
import java.time.Instant;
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

    public <E extends Enum<E>> Optional<E> code(String name, Class<E> type) {
        return parameter(name).map(code -> Codes.parse(type, name, code));
    }

    /** Returns the id of a thing that has a UUID, or refuses the address. */
    public UUID idOf(String noun) {
        return uuid(id).orElseThrow(() -> Problem.notFound(noun + " " + Text.quoted(id)));
    }

    /** Returns the devices that it lists, or refuses the address. */
    public List<DeviceId> devices() {
        return parameters.getOrDefault("device", List.of()).stream()
                .map(text -> DeviceId.tryParse(text)
                        .orElseThrow(() -> Problem.invalid("device", Text.quoted(text) + " is not a device's id.")))
                .toList();
    }

    /** Returns the period that it gives, if any, or refuses the address. */
    public Optional<Stretch> period() {
        return parameter("from").or(() -> parameter("to")).map(given -> Survey.period(instant("from"), instant("to")));
    }

    private Instant instant(String name) {
        try {
            return Instant.ofEpochMilli(
                    Instant.parse(parameter(name).orElse("")).toEpochMilli());
        } catch (DateTimeException | ArithmeticException unreadable) {
            throw Problem.invalid(name, "Give a time like 2026-03-31T08:00:00Z.");
        }
    }

    /** Reads the id that a parameter gives, or refuses the address. */
    static UUID parseId(String name, String text) {
        return uuid(text).orElseThrow(() -> Problem.invalid(name, Text.quoted(text) + " is not an id."));
    }

    private static Optional<UUID> uuid(String text) {
        try {
            return Optional.of(UUID.fromString(text));
        } catch (IllegalArgumentException notOne) {
            return Optional.empty();
        }
    }
}
