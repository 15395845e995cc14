/** Measures the packaged jar from outside, on loopback. {@code docs/performance.md} has the method and the figures. */
@NullMarked
package dev.setpoint.benchmarks;

import org.jspecify.annotations.NullMarked;
