/** The enforcement of alarm policies: on each reading, on each change of a device, and by the clock. */
@NullMarked
package dev.setpoint.domain.sentry;

import org.jspecify.annotations.NullMarked;
