/** What devices measured, and the raw frames that it came in. */
@NullMarked
package dev.setpoint.domain.reading;

import org.jspecify.annotations.NullMarked;
