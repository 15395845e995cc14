/** Signing in and out with a local account, and creating the first one. */
@NullMarked
package dev.setpoint.app.signin;

import org.jspecify.annotations.NullMarked;
