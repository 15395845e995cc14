/** Connections to network servers. */
@NullMarked
package dev.setpoint.ui.connection;

import org.jspecify.annotations.NullMarked;
