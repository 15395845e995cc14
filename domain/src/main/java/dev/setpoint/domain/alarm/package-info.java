/** Excursions beyond a limit, from their start to their end. */
@NullMarked
package dev.setpoint.domain.alarm;

import org.jspecify.annotations.NullMarked;
