/** Settings as drivers describe them, and their values. Forms, validation and storage follow from these. */
@NullMarked
package dev.setpoint.domain.setting;

import org.jspecify.annotations.NullMarked;
