package dev.setpoint.simulator.chirpstack;

/** The gRPC statuses in use, and the HTTP status that the REST proxy makes of each. */
enum Status {
    INVALID_ARGUMENT(3, 400),
    NOT_FOUND(5, 404),
    UNIMPLEMENTED(12, 501),
    INTERNAL(13, 500),
    UNAUTHENTICATED(16, 401);

    final int grpc;
    final int http;

    Status(int grpc, int http) {
        this.grpc = grpc;
        this.http = http;
    }

    Failure because(String message) {
        return new Failure(this, message);
    }

    /** A wrong key, a missing right and an unknown object all look alike. */
    static Failure denied() {
        return UNAUTHENTICATED.because("");
    }

    static Failure duplicate() {
        return INTERNAL.because("Object already exists");
    }

    /** Ends a call, whichever way it came. */
    static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;

        final Status status;
        final String reason;

        private Failure(Status status, String reason) {
            super(status + " " + reason);
            this.status = status;
            this.reason = reason;
        }
    }
}
