/** The loop for one device: evidence comes in, and the next command goes out. */
@NullMarked
package dev.setpoint.domain.reconcile;

import org.jspecify.annotations.NullMarked;
