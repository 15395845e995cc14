/** Spreadsheets. */
@NullMarked
package dev.setpoint.files.table;

import org.jspecify.annotations.NullMarked;
