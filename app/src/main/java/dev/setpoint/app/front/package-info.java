/** Forwards signed-in page traffic to the servlet container that Vaadin needs. */
@NullMarked
package dev.setpoint.app.front;

import org.jspecify.annotations.NullMarked;
