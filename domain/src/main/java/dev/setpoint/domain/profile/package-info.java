/** Profiles: settings that are stated once, for every device that a selector matches. */
@NullMarked
package dev.setpoint.domain.profile;

import org.jspecify.annotations.NullMarked;
