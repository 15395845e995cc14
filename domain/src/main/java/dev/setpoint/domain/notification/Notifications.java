package dev.setpoint.domain.notification;

import dev.setpoint.domain.escalation.AlarmRoutes;
import dev.setpoint.domain.notice.DeliveryLog;

/** The use cases that decide who is told what, and show what was sent. */
public record Notifications(Destinations destinations, Probes probes, AlarmRoutes routes, DeliveryLog log) {}
