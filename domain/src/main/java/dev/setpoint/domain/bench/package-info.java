/** Devices on a serial cable. */
@NullMarked
package dev.setpoint.domain.bench;

import org.jspecify.annotations.NullMarked;
