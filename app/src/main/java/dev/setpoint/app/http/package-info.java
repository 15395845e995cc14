/** What every route shares: request bodies, bearer tokens and problem documents. */
@NullMarked
package dev.setpoint.app.http;

import org.jspecify.annotations.NullMarked;
