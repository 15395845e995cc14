package dev.setpoint.simulator.http;

/** Ends a request early; the {@link Router} sends the answer that it carries. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Response response;

    public Refusal(Response response, String message) {
        super(message);
        this.response = response;
    }
}
