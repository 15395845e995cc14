package dev.setpoint.domain.report;

import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.notice.Attachment;
import dev.setpoint.domain.notice.MailQueue;
import dev.setpoint.domain.timing.Stretch;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Mails the reports that are due. After downtime one mail covers all the periods that were missed. */
public final class ReportMailer {
    /** A report is made outside any transaction. If it is not queued by then, its worker died. */
    private static final Duration LEASE = Duration.ofMinutes(15);

    private final Basics basics;
    private final ReportScheduleStore store;
    private final Reporter reporter;
    private final ReportFiles files;
    private final MailQueue mail;

    private record Letter(String subject, String text, List<Attachment> attachments, String outcome) {}

    public ReportMailer(
            Basics basics, ReportScheduleStore store, Reporter reporter, ReportFiles files, MailQueue mail) {
        this.basics = basics;
        this.store = store;
        this.reporter = reporter;
        this.files = files;
        this.mail = mail;
    }

    /** Mails the report that has been due longest, and returns whether there was one. */
    public boolean runDue() {
        Instant now = basics.clock().instant();
        Optional<ReportSchedule> due = store.firstDue(now);
        due.ifPresent(schedule -> {
            ReportSchedule leased = schedule.due(now.plus(LEASE));
            if (ifUnchanged(schedule, () -> store.save(leased))) {
                send(leased, now);
            }
        });
        return due.isPresent();
    }

    private void send(ReportSchedule schedule, Instant now) {
        Mailing mailing = schedule.mailing();
        ZoneId zone = reporter.tenant(schedule.tenant()).timeZone();
        LocalDate end = mailing.firstNotDue(now, zone);
        LocalDate start = Collections.max(List.of(schedule.unreportedFrom(), end.minusYears(1)));
        Letter letter = letter(schedule, start, end, zone);
        boolean unused = ifUnchanged(schedule, () -> {
            mail.enqueue(
                    schedule.tenant(), mailing.recipients(), letter.subject(), letter.text(), letter.attachments());
            store.save(schedule.from(end, zone, letter.outcome()));
        });
    }

    /** A report that cannot be made is mailed as the reason, so that nobody takes silence for good news. */
    private Letter letter(ReportSchedule schedule, LocalDate start, LocalDate end, ZoneId zone) {
        Mailing mailing = schedule.mailing();
        LocalDate last = end.minusDays(1);
        String days = start.equals(last) ? start.toString() : start + " to " + last;
        String subject = mailing.scope().title() + ", " + days;
        try {
            Stretch period = new Stretch(
                    start.atStartOfDay(zone).toInstant(), end.atStartOfDay(zone).toInstant());
            Report report = reporter.report(
                    schedule.tenant(), mailing.scope(), period, "a schedule of " + schedule.createdBy());
            List<Attachment> attachments = mailing.formats().stream()
                    .map(format -> files.file(report, format))
                    .toList();
            if (attachments.stream()
                            .mapToLong(file -> file.content().remaining())
                            .sum()
                    > MailQueue.MAX_ATTACHED_BYTES) {
                throw Problem.of(
                        Problem.Kind.TOO_LARGE,
                        "It is too large for a mail. Choose fewer devices or a shorter period.");
            }
            String text = "%s: %s, %s (%s).\n\n%s\n"
                    .formatted(report.tenant().name(), report.selection(), days, zone, report.inBrief());
            return new Letter(subject, text, attachments, "The report for " + days + " was queued for mailing.");
        } catch (Problem refusal) {
            String why = "The report for " + days + " could not be made. " + refusal.explanation();
            return new Letter("Not made: " + subject, why + "\n", List.of(), why);
        }
    }

    /** Another node may have taken the schedule, or someone may have changed it. */
    private boolean ifUnchanged(ReportSchedule schedule, Runnable change) {
        return basics.transactions().call(() -> {
            boolean unchanged = store.lock(schedule.tenant(), schedule.id()).equals(Optional.of(schedule));
            if (unchanged) {
                change.run();
            }
            return unchanged;
        });
    }
}
