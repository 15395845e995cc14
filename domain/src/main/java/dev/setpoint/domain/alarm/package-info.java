/** Alarms: what went wrong, for how long, and who has seen it. */
@NullMarked
package dev.setpoint.domain.alarm;

import org.jspecify.annotations.NullMarked;
