/** The Queclink GL601, a cellular tracker that dials in over TCP and speaks the binary generation of {@code @Track}. */
@NullMarked
package dev.setpoint.simulator.gl601;

import org.jspecify.annotations.NullMarked;
