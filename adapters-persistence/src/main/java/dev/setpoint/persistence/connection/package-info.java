/** Connections to network servers, and the devices discovered on them. */
@NullMarked
package dev.setpoint.persistence.connection;

import org.jspecify.annotations.NullMarked;
