/** The pages, and the server that the application's front forwards page traffic to. */
@NullMarked
package dev.setpoint.ui;

import org.jspecify.annotations.NullMarked;
