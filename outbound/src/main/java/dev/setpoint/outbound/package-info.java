/** HTTP calls to addresses that tenants choose, kept away from the installation's own network. */
@NullMarked
package dev.setpoint.outbound;

import org.jspecify.annotations.NullMarked;
