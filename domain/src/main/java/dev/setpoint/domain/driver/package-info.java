/** The port behind which a device model lives: its settings, and their translation to and from the wire. */
@NullMarked
package dev.setpoint.domain.driver;

import org.jspecify.annotations.NullMarked;
