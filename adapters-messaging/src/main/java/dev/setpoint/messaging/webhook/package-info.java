/** Signed calls to addresses that tenants choose. */
@NullMarked
package dev.setpoint.messaging.webhook;

import org.jspecify.annotations.NullMarked;
