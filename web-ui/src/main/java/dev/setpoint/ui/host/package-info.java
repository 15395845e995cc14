/** Runs Vaadin in embedded Jetty, for requests that come through the front. */
@NullMarked
package dev.setpoint.ui.host;

import org.jspecify.annotations.NullMarked;
