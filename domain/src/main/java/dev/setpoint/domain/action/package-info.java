/** Things that a device is told to do once, as opposed to values that it should hold. */
@NullMarked
package dev.setpoint.domain.action;

import org.jspecify.annotations.NullMarked;
