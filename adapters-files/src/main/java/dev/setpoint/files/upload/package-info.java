/** Reads the files in which people keep devices: delimited text, workbooks and The Things Stack's JSON. */
@NullMarked
package dev.setpoint.files.upload;

import org.jspecify.annotations.NullMarked;
