/** Listens to the MQTT brokers that tenants choose, under the same outbound rule as HTTP calls. */
@NullMarked
package dev.setpoint.lorawan.mqtt;

import org.jspecify.annotations.NullMarked;
