/** Mail through the installation's SMTP server. */
@NullMarked
package dev.setpoint.messaging.mail;

import org.jspecify.annotations.NullMarked;
