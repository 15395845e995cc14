/** Local accounts, their sessions, and API tokens. */
@NullMarked
package dev.setpoint.domain.account;

import org.jspecify.annotations.NullMarked;
