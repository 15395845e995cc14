/** Administration: members, API tokens and the audit log. */
@NullMarked
package dev.setpoint.ui.settings;

import org.jspecify.annotations.NullMarked;
