/** Alarm policies: what must hold for which devices, and how that reaches them. */
@NullMarked
package dev.setpoint.domain.policy;

import org.jspecify.annotations.NullMarked;
