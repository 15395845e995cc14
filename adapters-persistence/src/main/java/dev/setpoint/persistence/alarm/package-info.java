/** The store of alarms. */
@NullMarked
package dev.setpoint.persistence.alarm;

import org.jspecify.annotations.NullMarked;
