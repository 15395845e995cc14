/** Connections to network servers: entering, testing and watching them, and bringing their devices in. */
@NullMarked
package dev.setpoint.domain.setup;

import org.jspecify.annotations.NullMarked;
