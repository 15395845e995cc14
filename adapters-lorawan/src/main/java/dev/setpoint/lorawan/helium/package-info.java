/** The legacy Helium Console, which reports nothing about downlinks. */
@NullMarked
package dev.setpoint.lorawan.helium;

import org.jspecify.annotations.NullMarked;
