package dev.setpoint.domain.audit;

import java.time.Instant;

/** One change to a tenant as a whole, or to a local account. It outlives both. The members are as in {@link AuditEntry}. */
public record PlatformEntry(Instant at, String actor, String action, String subject, String before, String after) {}
