/** Readings over time, with the limits, alarms and changes that explain them. */
@NullMarked
package dev.setpoint.domain.chart;

import org.jspecify.annotations.NullMarked;
