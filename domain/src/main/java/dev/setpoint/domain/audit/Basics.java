package dev.setpoint.domain.audit;

import dev.setpoint.domain.access.AccessPolicy;
import dev.setpoint.domain.common.Transactions;
import java.time.Clock;

/** What every use case that changes something needs: permission, a transaction, an audit entry and the time. */
public record Basics(AccessPolicy access, Transactions transactions, AuditLog audit, Clock clock) {}
