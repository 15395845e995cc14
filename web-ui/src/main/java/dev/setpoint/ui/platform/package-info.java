/** The page on which platform admins see and manage every tenant. */
@NullMarked
package dev.setpoint.ui.platform;

import org.jspecify.annotations.NullMarked;
