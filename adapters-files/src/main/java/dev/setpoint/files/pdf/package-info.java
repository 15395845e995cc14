/** Reports as PDF. */
@NullMarked
package dev.setpoint.files.pdf;

import org.jspecify.annotations.NullMarked;
