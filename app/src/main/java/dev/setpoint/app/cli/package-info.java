/** The command line. */
@NullMarked
package dev.setpoint.app.cli;

import org.jspecify.annotations.NullMarked;
