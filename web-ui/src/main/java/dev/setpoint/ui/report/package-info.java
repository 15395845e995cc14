/** Cold-chain reports, on demand and mailed on a schedule. */
@NullMarked
package dev.setpoint.ui.report;

import org.jspecify.annotations.NullMarked;
