/** What is sent, in the form that each kind of receiver expects. */
@NullMarked
package dev.setpoint.messaging.body;

import org.jspecify.annotations.NullMarked;
