/** Profiles: what groups of devices should hold, revision by revision. */
@NullMarked
package dev.setpoint.ui.profile;

import org.jspecify.annotations.NullMarked;
