/** Setting up destinations, for alarms and for readings. */
@NullMarked
package dev.setpoint.domain.notification;

import org.jspecify.annotations.NullMarked;
