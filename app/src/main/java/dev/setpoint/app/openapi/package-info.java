/** What the API's routes declare, and the OpenAPI document that is made of it. */
@NullMarked
package dev.setpoint.app.openapi;

import org.jspecify.annotations.NullMarked;
