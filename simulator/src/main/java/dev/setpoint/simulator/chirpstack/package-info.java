/** A stand-in for ChirpStack v4: gRPC-Web, the REST proxy, and the HTTP integration. */
@NullMarked
package dev.setpoint.simulator.chirpstack;

import org.jspecify.annotations.NullMarked;
