/** What the stand-ins for network servers have in common. */
@NullMarked
package dev.setpoint.simulator.server;

import org.jspecify.annotations.NullMarked;
