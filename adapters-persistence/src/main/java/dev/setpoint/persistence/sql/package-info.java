/** What the stores share: transactions, and values that H2 and PostgreSQL treat alike. */
@NullMarked
package dev.setpoint.persistence.sql;

import org.jspecify.annotations.NullMarked;
