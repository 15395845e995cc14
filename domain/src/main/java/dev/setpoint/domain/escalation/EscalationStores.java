package dev.setpoint.domain.escalation;

/** The stores that lie between an alarm and the outbox. */
public record EscalationStores(RouteStore routes, EscalationStore escalations, MentionStore mentions) {}
