/** What a device should hold, what it is known to hold, and the state that follows from the two. */
@NullMarked
package dev.setpoint.domain.configuration;

import org.jspecify.annotations.NullMarked;
