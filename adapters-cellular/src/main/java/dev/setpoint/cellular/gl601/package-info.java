/** The driver of the Queclink GL601: its settings, what its frames mean, and its commands by SMS or cable. */
@NullMarked
package dev.setpoint.cellular.gl601;

import org.jspecify.annotations.NullMarked;
