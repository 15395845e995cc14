/** The page that says who is told what, and shows what was sent. */
@NullMarked
package dev.setpoint.ui.notification;

import org.jspecify.annotations.NullMarked;
