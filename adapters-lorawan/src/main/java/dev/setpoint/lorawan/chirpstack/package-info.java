/** ChirpStack v4, through gRPC-Web or its REST proxy. */
@NullMarked
package dev.setpoint.lorawan.chirpstack;

import org.jspecify.annotations.NullMarked;
