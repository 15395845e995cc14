/** Which firmware the fleet runs, and declaring it. */
@NullMarked
package dev.setpoint.ui.firmware;

import org.jspecify.annotations.NullMarked;
