/** Reports that show afterwards what the temperature was, on demand or mailed on a schedule. */
@NullMarked
package dev.setpoint.domain.report;

import org.jspecify.annotations.NullMarked;
