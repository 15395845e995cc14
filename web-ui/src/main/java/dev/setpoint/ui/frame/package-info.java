/** What surrounds every page: navigation, the tenant and the signed-in user. */
@NullMarked
package dev.setpoint.ui.frame;

import org.jspecify.annotations.NullMarked;
