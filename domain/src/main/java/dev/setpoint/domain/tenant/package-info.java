/** The customers of an installation. */
@NullMarked
package dev.setpoint.domain.tenant;

import org.jspecify.annotations.NullMarked;
