/** Rollouts and their progress. */
@NullMarked
package dev.setpoint.ui.rollout;

import org.jspecify.annotations.NullMarked;
