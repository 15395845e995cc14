/** The stores of destinations, escalations and the outbox. */
@NullMarked
package dev.setpoint.persistence.notification;

import org.jspecify.annotations.NullMarked;
