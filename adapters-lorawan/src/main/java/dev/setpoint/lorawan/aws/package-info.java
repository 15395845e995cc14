/** AWS IoT Core for LoRaWAN: a rule's HTTPS action in, and signed calls out. */
@NullMarked
package dev.setpoint.lorawan.aws;

import org.jspecify.annotations.NullMarked;
