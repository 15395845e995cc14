/** Accounts, sessions and API tokens. */
@NullMarked
package dev.setpoint.persistence.account;

import org.jspecify.annotations.NullMarked;
