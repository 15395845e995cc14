package dev.setpoint.domain.audit;

import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.reading.TimeRange;

/**
 * Which entries to list. An empty text lets all through.
 *
 * @param text is looked for in every field, in any case
 * @param action an action, or the start of some, such as {@code rollout.}
 */
public record AuditQuery(String text, String actor, String action, TimeRange during) {
    public static final AuditQuery ALL = new AuditQuery("", "", "", TimeRange.ALWAYS);

    public AuditQuery {
        text = optional("q", text);
        actor = optional("actor", actor);
        action = optional("action", action);
    }

    private static String optional(String field, String given) {
        return given.isBlank() ? "" : Text.name(field, given);
    }
}
