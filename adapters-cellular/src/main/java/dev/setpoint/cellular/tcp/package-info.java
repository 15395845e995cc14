/**
 * The listener that cellular devices dial in to. The event loop only moves bytes. All else about a connection happens
 * in its mailbox, one task at a time on a shared pool, so its state needs no locks and its calls may block.
 */
@NullMarked
package dev.setpoint.cellular.tcp;

import org.jspecify.annotations.NullMarked;
