/** What the network servers' adapters have in common: JSON, frames, times, ids and failed calls. */
@NullMarked
package dev.setpoint.lorawan.wire;

import org.jspecify.annotations.NullMarked;
