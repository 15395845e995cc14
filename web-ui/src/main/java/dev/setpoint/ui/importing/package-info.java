/** The page that imports devices from a file. */
@NullMarked
package dev.setpoint.ui.importing;

import org.jspecify.annotations.NullMarked;
