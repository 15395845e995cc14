/** A tenant's data as tables. */
@NullMarked
package dev.setpoint.domain.export;

import org.jspecify.annotations.NullMarked;
