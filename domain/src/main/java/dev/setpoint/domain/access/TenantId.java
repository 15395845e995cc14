package dev.setpoint.domain.access;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import java.util.Optional;
import java.util.regex.Pattern;

/** A customer's short name. It leads every address, key and store call. */
public record TenantId(String value) implements Comparable<TenantId> {
    private static final Pattern SLUG = Pattern.compile("[a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?");

    public TenantId {
        if (!SLUG.matcher(value).matches()) {
            throw Problem.invalid(
                    "id", "Use 1 to 63 lower-case letters, digits and inner hyphens, such as \"acme-foods\".");
        }
    }

    /** Reads the tenant of an address, where a name that cannot exist is simply not found. */
    public static TenantId inAddress(String text) {
        return tryParse(text).orElseThrow(() -> Problem.notFound("tenant " + Text.quoted(text)));
    }

    public static Optional<TenantId> tryParse(String text) {
        return Optional.of(text).filter(SLUG.asMatchPredicate()).map(TenantId::new);
    }

    public Problem notFound() {
        return Problem.notFound("tenant " + Text.quoted(value));
    }

    @Override
    public int compareTo(TenantId other) {
        return value.compareTo(other.value);
    }

    @Override
    public String toString() {
        return value;
    }
}
