/** Pages for alarm policies. */
@NullMarked
package dev.setpoint.ui.policy;

import org.jspecify.annotations.NullMarked;
