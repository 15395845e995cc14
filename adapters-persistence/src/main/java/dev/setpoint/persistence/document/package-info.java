/** The JSON that rows hold. It is a stored format: every later release must read what this one writes. */
@NullMarked
package dev.setpoint.persistence.document;

import org.jspecify.annotations.NullMarked;
