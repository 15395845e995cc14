/** The stores of gap repair and reports. */
@NullMarked
package dev.setpoint.persistence.report;

import org.jspecify.annotations.NullMarked;
