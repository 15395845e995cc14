/** What needs attention in a tenant's fleet. */
@NullMarked
package dev.setpoint.ui.overview;

import org.jspecify.annotations.NullMarked;
