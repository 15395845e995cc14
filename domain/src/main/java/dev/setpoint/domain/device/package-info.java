/** The registered devices of a tenant. */
@NullMarked
package dev.setpoint.domain.device;

import org.jspecify.annotations.NullMarked;
