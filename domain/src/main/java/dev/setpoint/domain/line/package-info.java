/** Devices that connect to Setpoint themselves: who is let in, their passwords, and the commands that go down their lines. */
@NullMarked
package dev.setpoint.domain.line;

import org.jspecify.annotations.NullMarked;
