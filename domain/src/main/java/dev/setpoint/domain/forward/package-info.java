/** Readings on their way to other systems. */
@NullMarked
package dev.setpoint.domain.forward;

import org.jspecify.annotations.NullMarked;
