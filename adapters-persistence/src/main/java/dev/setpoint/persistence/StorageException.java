package dev.setpoint.persistence;

import java.util.Optional;

/** The database or the key file cannot be used. The message is for an operator: what happened and what to do. */
public final class StorageException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public StorageException(String message) {
        super(message);
    }

    public StorageException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Finds this exception inside the ones that Micronaut wraps around a failed start. */
    public static Optional<StorageException> causing(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof StorageException found) {
                return Optional.of(found);
            }
        }
        return Optional.empty();
    }
}
