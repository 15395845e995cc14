/** Puts the domain and its adapters together, and runs them. */
@NullMarked
package dev.setpoint.app.server;

import org.jspecify.annotations.NullMarked;
