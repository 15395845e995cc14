/** What the environment says about how to run. */
@NullMarked
package dev.setpoint.app.settings;

import org.jspecify.annotations.NullMarked;
