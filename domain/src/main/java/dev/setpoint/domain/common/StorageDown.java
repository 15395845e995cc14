package dev.setpoint.domain.common;

/** The database cannot take the work at present, which is no fault of the work. What was being stored may or may not have been. */
public final class StorageDown extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** @param reason for any caller, so it names no path and no address */
    public StorageDown(String reason) {
        super(reason, null, false, false);
    }

    public Problem asProblem() {
        return Problem.of(Problem.Kind.UNAVAILABLE, getMessage() + " Try again shortly.");
    }
}
