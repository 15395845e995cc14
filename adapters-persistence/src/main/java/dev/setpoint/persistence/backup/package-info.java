/** Backups of the embedded database, with the key that its secrets need. */
@NullMarked
package dev.setpoint.persistence.backup;

import org.jspecify.annotations.NullMarked;
