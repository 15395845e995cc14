/** The one way in which desired values change: previewed, started, and followed to the end. */
@NullMarked
package dev.setpoint.domain.rollout;

import org.jspecify.annotations.NullMarked;
