/** Tenants and their audit entries. */
@NullMarked
package dev.setpoint.persistence.tenant;

import org.jspecify.annotations.NullMarked;
