package dev.setpoint.domain.common;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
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

    /** Works on each candidate that can be claimed, in a transaction of its own. Returns whether any could. */
    default <C, T> boolean eachClaimed(List<C> candidates, Function<C, Optional<T>> claim, Consumer<T> work) {
        boolean any = false;
        for (C candidate : candidates) {
            any |= call(() -> {
                Optional<T> claimed = claim.apply(candidate);
                claimed.ifPresent(work);
                return claimed.isPresent();
            });
        }
        return any;
    }
}
