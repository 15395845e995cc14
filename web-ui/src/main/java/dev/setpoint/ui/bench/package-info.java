/** The bench console, for a device on a serial cable. */
@NullMarked
package dev.setpoint.ui.bench;

import org.jspecify.annotations.NullMarked;
