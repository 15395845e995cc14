/** Encryption of the secrets that must be read back, such as a network server's API key. */
@NullMarked
package dev.setpoint.persistence.secret;

import org.jspecify.annotations.NullMarked;
