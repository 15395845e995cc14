package dev.setpoint.ui.bulk;

import com.vaadin.flow.component.Component;
import dev.setpoint.domain.bulk.Job;
import dev.setpoint.domain.bulk.Jobs;
import dev.setpoint.ui.kit.Label;
import dev.setpoint.ui.kit.Meter;
import dev.setpoint.ui.kit.Tone;
import dev.setpoint.ui.wording.Amounts;
import dev.setpoint.ui.wording.Labels;
import dev.setpoint.ui.wording.Times;
import java.util.List;

/** What the pages of jobs show alike. */
final class JobParts {
    static final List<Job.Result> RESULTS =
            List.of(Job.Result.DONE, Job.Result.UNCHANGED, Job.Result.FAILED, Job.Result.WAITING);

    private JobParts() {}

    static Label state(Jobs.Progress progress) {
        if (progress.job().finishedAt() == null) {
            return new Label("Running", Tone.BUSY);
        }
        return count(progress, Job.Result.FAILED) > 0
                ? new Label("Finished with failures", Tone.BAD)
                : new Label("Finished", Tone.GOOD);
    }

    static Component meter(Jobs.Progress progress) {
        return Meter.of(RESULTS.stream()
                .map(result -> new Meter.Share(Labels.of(result), count(progress, result)))
                .toList());
    }

    static String inWords(Jobs.Progress progress) {
        return Amounts.number(count(progress, Job.Result.DONE)) + " of " + Amounts.number(progress.devices()) + " done"
                + part(progress, Job.Result.UNCHANGED, "with nothing to do")
                + part(progress, Job.Result.FAILED, "failed") + part(progress, Job.Result.WAITING, "to go");
    }

    static String origin(Job job, Times times) {
        return "By " + job.createdBy() + ", " + times.at(job.createdAt());
    }

    static long count(Jobs.Progress progress, Job.Result result) {
        return progress.byResult().getOrDefault(result, 0L);
    }

    private static String part(Jobs.Progress progress, Job.Result result, String words) {
        return count(progress, result) == 0 ? "" : ", " + Amounts.number(count(progress, result)) + " " + words;
    }
}
