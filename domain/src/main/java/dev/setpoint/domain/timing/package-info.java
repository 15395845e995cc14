/** When things may happen: weekly hours, recurring times, and the terms on which a change goes out. */
@NullMarked
package dev.setpoint.domain.timing;

import org.jspecify.annotations.NullMarked;
