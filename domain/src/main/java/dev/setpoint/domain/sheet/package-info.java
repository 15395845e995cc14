/** Files of rows as people bring them, before anything is known about their meaning. */
@NullMarked
package dev.setpoint.domain.sheet;

import org.jspecify.annotations.NullMarked;
