/** The HTTP API. Controllers translate; the use cases decide. */
@NullMarked
package dev.setpoint.app.api;

import org.jspecify.annotations.NullMarked;
