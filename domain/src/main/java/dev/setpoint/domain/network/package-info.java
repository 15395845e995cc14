/** The port behind which a network server lives: its events, and its queue of downlinks. */
@NullMarked
package dev.setpoint.domain.network;

import org.jspecify.annotations.NullMarked;
