/** Changes and actions that come back every week, and the list of what is coming up. */
@NullMarked
package dev.setpoint.domain.schedule;

import org.jspecify.annotations.NullMarked;
