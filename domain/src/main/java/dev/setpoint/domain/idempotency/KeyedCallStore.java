package dev.setpoint.domain.idempotency;

import java.time.Instant;
import java.util.Optional;

/** Keeps keyed calls. Their requests and answers are encrypted at rest. */
public interface KeyedCallStore {
    /** Adds a call that has no answer yet. Returns false, and stores nothing, if its id is taken. */
    boolean add(KeyedCall call);

    /** One that was stored under another encryption key has an empty request, and no answer. */
    Optional<KeyedCall> find(String id);

    void answer(String id, KeyedCall.Answer answer);

    void remove(String id);

    /** Removes the call with this id, if it started before a time. */
    void removeIfOlder(String id, Instant than);

    /** Removes at most so many calls that started before a time, and returns their number. */
    int removeOlder(Instant than, int most);
}
