/** What is remembered of each device between its readings, to tell when a limit has been broken for too long. */
@NullMarked
package dev.setpoint.domain.vigil;

import org.jspecify.annotations.NullMarked;
