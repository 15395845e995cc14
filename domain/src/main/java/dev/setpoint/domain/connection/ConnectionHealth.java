package dev.setpoint.domain.connection;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How a connection is doing. Each text has at most {@link Text#MAX_NOTE} characters.
 *
 * @param trouble why the last call to the server failed, or null if it did not
 * @param eventTrouble why events are not arriving, if that is known
 * @param lastError the newest trouble of either kind, even if it is over
 * @param failures how many rounds of calls have failed in a row
 * @param confirmationToken what the server wants to see in its console before it sends events; up to 4,000 characters
 */
public record ConnectionHealth(
        @Nullable Instant lastEventAt,
        @Nullable String trouble,
        @Nullable String eventTrouble,
        @Nullable Incident lastError,
        int failures,
        @Nullable String confirmationToken) {
    public static final ConnectionHealth NEW = new ConnectionHealth(null, null, null, null, 0, null);

    /** Something that went wrong, and when. */
    public record Incident(Instant at, String text) {}

    public ConnectionHealth withoutToken() {
        return new ConnectionHealth(lastEventAt, trouble, eventTrouble, lastError, failures, null);
    }
}
