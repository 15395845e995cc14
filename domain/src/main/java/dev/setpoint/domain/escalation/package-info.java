/** Who is told of an alarm, when, and in which words. */
@NullMarked
package dev.setpoint.domain.escalation;

import org.jspecify.annotations.NullMarked;
