/** OpenID Connect with Keycloak, from the parts of Micronaut Security. Its beans exist only if a realm is configured. */
@NullMarked
package dev.setpoint.app.keycloak;

import org.jspecify.annotations.NullMarked;
