/** The parts that pages are made of; none of them knows a use case. */
@NullMarked
package dev.setpoint.ui.kit;

import org.jspecify.annotations.NullMarked;
