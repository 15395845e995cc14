/** The use cases on devices: registering, finding and reading them. */
@NullMarked
package dev.setpoint.domain.fleet;

import org.jspecify.annotations.NullMarked;
