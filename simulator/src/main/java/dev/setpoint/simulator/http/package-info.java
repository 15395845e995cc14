/** HTTP on loopback, shared by the stand-ins: a server, and webhooks posted in order per device. */
@NullMarked
package dev.setpoint.simulator.http;

import org.jspecify.annotations.NullMarked;
