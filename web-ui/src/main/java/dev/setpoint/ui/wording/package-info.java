/** Plain words for times, amounts, states and settings. */
@NullMarked
package dev.setpoint.ui.wording;

import org.jspecify.annotations.NullMarked;
