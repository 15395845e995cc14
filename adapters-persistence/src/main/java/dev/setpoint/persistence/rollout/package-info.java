/** Rollouts and their targets. */
@NullMarked
package dev.setpoint.persistence.rollout;

import org.jspecify.annotations.NullMarked;
