/** Shows drift by cause, and ends it one way or the other. */
@NullMarked
package dev.setpoint.domain.drift;

import org.jspecify.annotations.NullMarked;
