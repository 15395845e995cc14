/** A stand-in for AWS IoT Core for LoRaWAN: its signed API, and a rule that posts uplinks. */
@NullMarked
package dev.setpoint.simulator.aws;

import org.jspecify.annotations.NullMarked;
