/** What is known about the software that a device runs. */
@NullMarked
package dev.setpoint.domain.firmware;

import org.jspecify.annotations.NullMarked;
