/** Sessions of people whom an identity provider, such as Keycloak, signs in and gives their roles. */
@NullMarked
package dev.setpoint.domain.provider;

import org.jspecify.annotations.NullMarked;
