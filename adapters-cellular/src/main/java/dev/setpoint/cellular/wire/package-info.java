/** The bytes of Queclink's @Track protocol, in the generation that has binary reports. */
@NullMarked
package dev.setpoint.cellular.wire;

import org.jspecify.annotations.NullMarked;
