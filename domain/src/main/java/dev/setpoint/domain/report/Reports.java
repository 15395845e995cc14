package dev.setpoint.domain.report;

import dev.setpoint.domain.access.AccessPolicy;
import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.gap.Survey;
import dev.setpoint.domain.notice.Attachment;
import dev.setpoint.domain.timing.Stretch;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Makes reports on demand. */
public final class Reports {
    /** Each takes a core, and holds a device's readings in memory. */
    public static final int MAX_AT_ONCE = 2;

    private static final Duration LONGEST_WAIT = Duration.ofSeconds(10);

    private final AccessPolicy access;
    private final Reporter reporter;
    private final ReportFiles files;
    private final Semaphore turns = new Semaphore(MAX_AT_ONCE, true);

    /** A tenant makes one at a time, so that it cannot take every turn. */
    private final Map<TenantId, Semaphore> turnsOfTenants = new ConcurrentHashMap<>();

    public Reports(AccessPolicy access, Reporter reporter, ReportFiles files) {
        this.access = access;
        this.reporter = reporter;
        this.files = files;
    }

    /** Works out the figures from one time until, and without, another. */
    public Report make(Actor actor, TenantId tenant, Scope scope, Instant from, Instant to) {
        access.require(actor, Role.VIEWER, tenant);
        Stretch period = Survey.period(from, to);
        Scope checked = reporter.checked(tenant, scope);
        return inTurn(
                turnsOfTenants.computeIfAbsent(tenant, unused -> new Semaphore(1, true)),
                () -> inTurn(turns, () -> reporter.report(tenant, checked, period, actor.name())));
    }

    public Attachment file(Report report, ReportFiles.Format format) {
        return files.file(report, format);
    }

    private static Report inTurn(Semaphore turns, Supplier<Report> work) {
        awaitTurn(turns);
        try {
            return work.get();
        } finally {
            turns.release();
        }
    }

    private static void awaitTurn(Semaphore turns) {
        try {
            if (turns.tryAcquire(LONGEST_WAIT.toMillis(), TimeUnit.MILLISECONDS)) {
                return;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw Problem.of(Problem.Kind.TOO_MANY, "Other reports are being made. Try again in a minute.");
    }
}
