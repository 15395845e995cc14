/** What the people who run an installation do to its tenants. */
@NullMarked
package dev.setpoint.domain.platform;

import org.jspecify.annotations.NullMarked;
