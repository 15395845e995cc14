/** The way in: says where the data lives, after which every store is an injectable bean. */
@NullMarked
package dev.setpoint.persistence;

import org.jspecify.annotations.NullMarked;
