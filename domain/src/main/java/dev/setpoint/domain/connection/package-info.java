/** A tenant's link to one application on a network server. */
@NullMarked
package dev.setpoint.domain.connection;

import org.jspecify.annotations.NullMarked;
