/** Opens, migrates, syncs and closes the database. */
@NullMarked
package dev.setpoint.persistence.database;

import org.jspecify.annotations.NullMarked;
