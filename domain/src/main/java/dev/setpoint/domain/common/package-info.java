/** What every concept uses: refusals, paging, text rules, secrets and transactions. */
@NullMarked
package dev.setpoint.domain.common;

import org.jspecify.annotations.NullMarked;
