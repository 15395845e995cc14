/** Commands to devices, each with its timeline, and the outbox that holds one at a time. */
@NullMarked
package dev.setpoint.domain.command;

import org.jspecify.annotations.NullMarked;
