/** What the file formats share. */
@NullMarked
package dev.setpoint.files;

import org.jspecify.annotations.NullMarked;
