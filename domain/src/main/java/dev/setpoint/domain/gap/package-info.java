/** Readings that did not arrive: finding them, getting them back from a device's log, and measuring what is still missing. */
@NullMarked
package dev.setpoint.domain.gap;

import org.jspecify.annotations.NullMarked;
