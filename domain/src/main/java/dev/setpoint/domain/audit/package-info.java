/** The record of who changed what. */
@NullMarked
package dev.setpoint.domain.audit;

import org.jspecify.annotations.NullMarked;
