/** Messages on their way out of Setpoint, and the outbox in which they wait. */
@NullMarked
package dev.setpoint.domain.notice;

import org.jspecify.annotations.NullMarked;
