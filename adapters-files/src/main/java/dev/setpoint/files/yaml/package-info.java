/** Profiles as YAML. */
@NullMarked
package dev.setpoint.files.yaml;

import org.jspecify.annotations.NullMarked;
