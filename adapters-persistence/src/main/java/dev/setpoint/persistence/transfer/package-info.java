/** The move from the embedded database to PostgreSQL. */
@NullMarked
package dev.setpoint.persistence.transfer;

import org.jspecify.annotations.NullMarked;
