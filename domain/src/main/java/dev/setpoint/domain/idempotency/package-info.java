/** Calls that may be sent again without being done again. */
@NullMarked
package dev.setpoint.domain.idempotency;

import org.jspecify.annotations.NullMarked;
