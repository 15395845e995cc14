/** The background threads that do what is due. */
@NullMarked
package dev.setpoint.app.worker;

import org.jspecify.annotations.NullMarked;
