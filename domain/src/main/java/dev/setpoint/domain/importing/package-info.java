/** Registers and updates devices from a file: all of them or none. */
@NullMarked
package dev.setpoint.domain.importing;

import org.jspecify.annotations.NullMarked;
