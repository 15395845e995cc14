/** The model, the use cases and their ports. No framework, no I/O, no system clock. */
@NullMarked
package dev.setpoint.domain;

import org.jspecify.annotations.NullMarked;
