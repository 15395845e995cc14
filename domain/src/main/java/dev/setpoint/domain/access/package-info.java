/** Who acts, and the one policy that decides what they may do. */
@NullMarked
package dev.setpoint.domain.access;

import org.jspecify.annotations.NullMarked;
