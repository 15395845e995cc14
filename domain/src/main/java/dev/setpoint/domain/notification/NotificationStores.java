package dev.setpoint.domain.notification;

import dev.setpoint.domain.escalation.EscalationStores;
import dev.setpoint.domain.forward.ForwardStore;
import dev.setpoint.domain.notice.DeliveryStore;
import dev.setpoint.domain.notice.DestinationStore;

/** The stores of all that Setpoint sends to people and to other systems. */
public record NotificationStores(
        DestinationStore destinations, DeliveryStore deliveries, EscalationStores escalation, ForwardStore forwards) {}
