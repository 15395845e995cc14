package dev.setpoint.domain.idempotency;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Has a call done at most once for its key. The key is taken before the work begins, so a crash can lose an answer,
 * but never repeats the work.
 */
public final class Idempotency {
    public static final String HEADER = "Idempotency-Key";
    public static final int MAX_KEY_LENGTH = 255;
    public static final Duration LIFETIME = Duration.ofHours(24);

    private static final Duration LONGEST_CALL = Duration.ofMinutes(10);
    private static final Duration BETWEEN_PRUNINGS = Duration.ofHours(1);
    private static final int ROWS_PER_STEP = 1000;

    private final Basics basics;
    private final KeyedCallStore store;
    private Instant nextPruning = Instant.MIN;

    /**
     * A key, which is its caller's alone.
     *
     * @param tenant null for a call to the platform
     * @param caller what tells this caller from all others. The names of tokens do not
     */
    public record Key(@Nullable TenantId tenant, String caller, String text) {
        public Key {
            if (!text.matches("[!-~]{1," + MAX_KEY_LENGTH + "}")) {
                throw Problem.invalid(
                        HEADER, "Give 1 to " + MAX_KEY_LENGTH + " ASCII characters without spaces, such as a UUID.");
            }
        }

        String id() {
            return new Secret(Objects.toString(tenant, "") + " " + text + " " + caller).digest();
        }
    }

    public Idempotency(Basics basics, KeyedCallStore store) {
        this.basics = basics;
        this.store = store;
    }

    /** Returns the answer that this request has had. If there is none, the key is now taken, and the caller does the work. */
    public Optional<KeyedCall.Answer> begin(Actor actor, Key key, String request) {
        if (key.tenant() == null) {
            basics.access().requirePlatform(actor);
        } else {
            basics.access().require(actor, Role.VIEWER, key.tenant());
        }
        Instant now = basics.clock().instant();
        return basics.transactions().call(() -> {
            store.removeIfOlder(key.id(), now.minus(LIFETIME));
            if (store.add(new KeyedCall(key.id(), key.tenant(), now, request, null))) {
                return Optional.empty();
            }
            return Optional.of(answerOf(store.find(key.id()).orElseThrow(Idempotency::running), request, now));
        });
    }

    public void finish(Key key, KeyedCall.Answer answer) {
        basics.transactions().run(() -> store.answer(key.id(), answer));
    }

    /** Frees the key of a call that was refused, so that it can be mended and sent again. */
    public void release(Key key) {
        basics.transactions().run(() -> store.remove(key.id()));
    }

    /** Forgets some of the calls that are past their lifetime, and returns whether more may be left. */
    public synchronized boolean prune() {
        Instant now = basics.clock().instant();
        if (now.isBefore(nextPruning)) {
            return false;
        }
        boolean more = basics.transactions().call(() -> store.removeOlder(now.minus(LIFETIME), ROWS_PER_STEP))
                == ROWS_PER_STEP;
        nextPruning = more ? now : now.plus(BETWEEN_PRUNINGS);
        return more;
    }

    private static KeyedCall.Answer answerOf(KeyedCall first, String request, Instant now) {
        if (!first.request().equals(request)) {
            throw Problem.invalid(
                    HEADER, "This key was used for a different request. Give each request a key of its own.");
        }
        if (first.answer() != null) {
            return first.answer();
        }
        throw now.isBefore(first.startedAt().plus(LONGEST_CALL))
                ? running()
                : Problem.conflict("The first call with this " + HEADER
                        + " was cut off, and may have taken effect. Look whether it has; if not, use a new key.");
    }

    private static Problem running() {
        return Problem.conflict(
                "The first call with this " + HEADER + " is still running. Send this again shortly, for its answer.");
    }
}
