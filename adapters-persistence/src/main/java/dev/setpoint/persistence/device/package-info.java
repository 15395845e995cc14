/** Devices, their commands, and searches across a fleet. */
@NullMarked
package dev.setpoint.persistence.device;

import org.jspecify.annotations.NullMarked;
