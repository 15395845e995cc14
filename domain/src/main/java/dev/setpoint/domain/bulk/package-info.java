/** Operations on many devices, which run in the background with a result for each. */
@NullMarked
package dev.setpoint.domain.bulk;

import org.jspecify.annotations.NullMarked;
