/** Editors for which devices and which hours, shared by everything that has a selector or a week. */
@NullMarked
package dev.setpoint.ui.editor;

import org.jspecify.annotations.NullMarked;
