/** Takes due commands to the network servers. */
@NullMarked
package dev.setpoint.domain.dispatch;

import org.jspecify.annotations.NullMarked;
