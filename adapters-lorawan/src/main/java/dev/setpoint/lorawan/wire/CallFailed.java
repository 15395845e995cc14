package dev.setpoint.lorawan.wire;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.network.Check;
import dev.setpoint.domain.network.QueueAnswer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Ends a series of calls at the one that failed. It stays within an adapter, which reports it in its port's terms. */
public final class CallFailed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Check.Subject subject;
    private final transient QueueAnswer.Setback setback;

    public CallFailed(Check.Subject subject, QueueAnswer.Setback setback) {
        super(setback.reason(), null, false, false);
        this.subject = subject;
        this.setback = setback;
    }

    public static CallFailed misconfigured(Check.Subject subject, String reason) {
        return new CallFailed(subject, Failures.misconfigured(reason));
    }

    public static QueueAnswer inQueue(Supplier<QueueAnswer> calls) {
        try {
            return calls.get();
        } catch (CallFailed failure) {
            return failure.setback;
        }
    }

    public static <T> T inSetUp(Supplier<T> calls) {
        try {
            return calls.get();
        } catch (CallFailed failure) {
            throw Problem.of(Problem.Kind.UPSTREAM, failure.reason());
        }
    }

    /** Gathers a test's findings, of which a failed call is the last. */
    public static List<Check> inTest(Consumer<List<Check>> calls) {
        List<Check> checks = new ArrayList<>();
        try {
            calls.accept(checks);
        } catch (CallFailed failure) {
            checks.add(Check.failed(failure.subject, failure.reason()));
        }
        return checks;
    }

    public Check.Subject subject() {
        return subject;
    }

    public String reason() {
        return setback.reason();
    }
}
