/** Applies network servers' events, many to a transaction. */
@NullMarked
package dev.setpoint.domain.ingest;

import org.jspecify.annotations.NullMarked;
