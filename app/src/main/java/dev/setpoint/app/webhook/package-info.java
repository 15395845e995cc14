/** Where network servers post their events. */
@NullMarked
package dev.setpoint.app.webhook;

import org.jspecify.annotations.NullMarked;
