/** Lists on their way into a spreadsheet. */
@NullMarked
package dev.setpoint.domain.table;

import org.jspecify.annotations.NullMarked;
