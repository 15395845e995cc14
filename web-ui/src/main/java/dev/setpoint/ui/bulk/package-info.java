/** What is done to many devices in the background, and how it went. */
@NullMarked
package dev.setpoint.ui.bulk;

import org.jspecify.annotations.NullMarked;
