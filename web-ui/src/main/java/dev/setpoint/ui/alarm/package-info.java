/** The pages about alarms. */
@NullMarked
package dev.setpoint.ui.alarm;

import org.jspecify.annotations.NullMarked;
