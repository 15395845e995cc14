package dev.setpoint.domain.common;

import java.util.function.Supplier;

/** Runs store calls as one unit. A store call outside a transaction may only read. */
public interface Transactions {
    /** Returns once the work is durable. An exception undoes all of it; a nested call joins the outer one. */
    <T> T call(Supplier<T> work);

    default void run(Runnable work) {
        boolean unused = call(() -> {
            work.run();
            return true;
        });
    }
}
