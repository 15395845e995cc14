/** Dragino's sensors: their uplinks, and their settings as downlinks. Numbers on the wire are big-endian. */
@NullMarked
package dev.setpoint.lorawan.dragino;

import org.jspecify.annotations.NullMarked;
