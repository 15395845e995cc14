/** LoRaWAN Class A between any simulated device and any simulated network server. */
@NullMarked
package dev.setpoint.simulator.radio;

import org.jspecify.annotations.NullMarked;
