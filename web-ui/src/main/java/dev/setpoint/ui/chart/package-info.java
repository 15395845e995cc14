/** Charts of one device's readings, or of several together. */
@NullMarked
package dev.setpoint.ui.chart;

import org.jspecify.annotations.NullMarked;
