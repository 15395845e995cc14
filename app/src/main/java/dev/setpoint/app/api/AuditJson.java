package dev.setpoint.app.api;

import dev.setpoint.domain.audit.AuditEntry;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

record AuditJson(
        Instant time,
        String actor,
        String action,
        String subject,
        String detail,
        @Nullable String before,
        @Nullable String after) {
    static AuditJson of(AuditEntry entry) {
        return new AuditJson(
                entry.at(),
                entry.actor(),
                entry.action(),
                entry.subject(),
                entry.detail(),
                entry.before().isEmpty() ? null : entry.before(),
                entry.after().isEmpty() ? null : entry.after());
    }
}
