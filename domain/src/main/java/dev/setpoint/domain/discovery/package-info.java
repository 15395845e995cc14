/** Devices that send events without being registered. */
@NullMarked
package dev.setpoint.domain.discovery;

import org.jspecify.annotations.NullMarked;
