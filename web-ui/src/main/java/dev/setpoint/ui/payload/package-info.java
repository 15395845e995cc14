/** Explaining the bytes of uplinks and downlinks. */
@NullMarked
package dev.setpoint.ui.payload;

import org.jspecify.annotations.NullMarked;
