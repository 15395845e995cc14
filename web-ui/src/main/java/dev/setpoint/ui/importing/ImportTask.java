package dev.setpoint.ui.importing;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.importing.ImportOptions;
import dev.setpoint.domain.importing.ImportReport;
import dev.setpoint.domain.importing.Imports;
import dev.setpoint.domain.sheet.Upload;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A page's file, and the preview or import of it that runs beside the page's requests. Thread-safe. */
final class ImportTask {
    private static final Logger LOG = LoggerFactory.getLogger(ImportTask.class);
    /** A small file is done by then, and need not wait for the page's next refresh. */
    private static final int WAIT_MILLIS = 1000;

    /** Has either a report or a refusal. */
    record Result(boolean dryRun, @Nullable ImportReport report, String refusal) {}

    private final Imports imports;
    private final TenantId tenant;
    private final AtomicLong latest = new AtomicLong();
    private @Nullable Upload file;
    private @Nullable CompletableFuture<Result> shown;
    private CompletableFuture<?> queue = CompletableFuture.completedFuture(true);
    private boolean storing;

    ImportTask(Imports imports, TenantId tenant) {
        this.imports = imports;
        this.tenant = tenant;
    }

    synchronized void replaceFile(Upload other) {
        dropFile();
        file = other;
    }

    /** An import that is under way goes on to its end. */
    synchronized void dropFile() {
        if (file != null) {
            Upload former = file;
            queue = queue.whenComplete((result, failure) -> former.close());
        }
        latest.incrementAndGet();
        file = null;
        shown = null;
    }

    void start(Actor actor, ImportOptions options, boolean dryRun) {
        enqueue(actor, options, dryRun)
                .ifPresent(run -> run.thenApply(done -> true)
                        .completeOnTimeout(false, WAIT_MILLIS, TimeUnit.MILLISECONDS)
                        .join());
    }

    synchronized boolean isStarted() {
        return shown != null;
    }

    synchronized boolean isStoring() {
        return storing && shown != null && !shown.isDone();
    }

    synchronized Optional<Result> result() {
        return Optional.ofNullable(shown).filter(CompletableFuture::isDone).map(CompletableFuture::join);
    }

    private synchronized Optional<CompletableFuture<Result>> enqueue(
            Actor actor, ImportOptions options, boolean dryRun) {
        Upload taken = file;
        if (taken == null || isStoring()) {
            return Optional.empty();
        }
        long number = latest.incrementAndGet();
        shown = queue.handleAsync(
                (former, failure) -> dryRun && number != latest.get()
                        ? new Result(true, null, "A later preview took its place.")
                        : run(actor, taken, options, dryRun),
                work -> new Thread(work, "import").start());
        queue = shown;
        storing = !dryRun;
        return Optional.of(shown);
    }

    private Result run(Actor actor, Upload taken, ImportOptions options, boolean dryRun) {
        try {
            return new Result(dryRun, imports.run(actor, tenant, taken, options, dryRun), "");
        } catch (Problem problem) {
            return new Result(dryRun, null, problem.explanation());
        } catch (RuntimeException failure) {
            LOG.error("An import failed", failure);
            return new Result(
                    dryRun, null, "Setpoint failed, and stored nothing. Try again; the server's log has the cause.");
        }
    }
}
