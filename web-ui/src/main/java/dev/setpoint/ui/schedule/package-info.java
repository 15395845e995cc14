/** Changes and actions that recur, and what is coming up. */
@NullMarked
package dev.setpoint.ui.schedule;

import org.jspecify.annotations.NullMarked;
