/** The quantities that devices measure. */
@NullMarked
package dev.setpoint.domain.measurement;

import org.jspecify.annotations.NullMarked;
