/** Readings and the raw frames that they came in. */
@NullMarked
package dev.setpoint.persistence.reading;

import org.jspecify.annotations.NullMarked;
