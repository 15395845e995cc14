package dev.setpoint.domain.common;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A refusal that the user can act on. Its message is shown as it is, so it never holds a secret. */
public final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why a request was refused. */
    public enum Kind {
        MALFORMED,
        UNAUTHENTICATED,
        FORBIDDEN,
        NOT_FOUND,
        CONFLICT,
        TOO_LARGE,
        INVALID,
        TOO_MANY,
        UNAVAILABLE,
        /** A network server did not do what was asked. */
        UPSTREAM
    }

    private final Kind kind;
    private final @Nullable String field;

    private Problem(Kind kind, @Nullable String field, String message) {
        super(message, null, false, false);
        this.kind = kind;
        this.field = field;
    }

    public static Problem of(Kind kind, String message) {
        return new Problem(kind, null, message);
    }

    /** Refuses one input. The field is its path in the request, such as {@code settings.alarm.low}. */
    public static Problem invalid(String field, String message) {
        return new Problem(Kind.INVALID, field, message);
    }

    public static Problem notFound(String what) {
        return of(Kind.NOT_FOUND, "There is no " + what + ".");
    }

    public static Problem conflict(String message) {
        return of(Kind.CONFLICT, message);
    }

    public Kind kind() {
        return kind;
    }

    public Optional<String> field() {
        return Optional.ofNullable(field);
    }

    /** Returns the cause and the remedy, as shown beside a form field. */
    public String explanation() {
        return requireNonNull(getMessage());
    }

    /** Returns the explanation led by the field's path. */
    public String detail() {
        return field == null ? explanation() : field + ": " + explanation();
    }
}
