/** The Things Stack v3: its webhook events, and its queue of downlinks. */
@NullMarked
package dev.setpoint.lorawan.tts;

import org.jspecify.annotations.NullMarked;
