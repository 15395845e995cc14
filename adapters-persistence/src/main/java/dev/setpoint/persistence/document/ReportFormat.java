package dev.setpoint.persistence.document;

import static dev.setpoint.persistence.document.Codec.ID;
import static dev.setpoint.persistence.document.Codec.TEXT;
import static dev.setpoint.persistence.document.Codec.TIME;

import dev.setpoint.domain.report.Frequency;
import dev.setpoint.domain.report.Mailing;
import dev.setpoint.domain.report.ReportFiles;
import dev.setpoint.domain.report.ReportSchedule;
import dev.setpoint.domain.report.Scope;
import java.time.LocalDate;

/** The stored form of a report's schedule. */
public final class ReportFormat {
    private static final Codec<LocalDate> DAY = TEXT.as(LocalDate::toString, LocalDate::parse);
    private static final Codec<Frequency> FREQUENCY = Codec.constant(Frequency.class);
    private static final Codec<ReportFiles.Format> FORMAT = Codec.constant(ReportFiles.Format.class);

    private static final Codec<Mailing> MAILING = Codec.object(
            (mailing, out) -> out.put("title", TEXT, mailing.scope().title())
                    .put("selector", IntentFormat.SELECTOR, mailing.scope().selector())
                    .putAll("limits", IntentFormat.LIMITS, mailing.scope().limits())
                    .put("frequency", FREQUENCY, mailing.frequency())
                    .put("at", TimingFormat.TIME_OF_DAY, mailing.at())
                    .putAll("recipients", TEXT, mailing.recipients())
                    .putAll("formats", FORMAT, mailing.formats()),
            in -> new Mailing(
                    new Scope(
                            in.get("title", TEXT),
                            in.get("selector", IntentFormat.SELECTOR),
                            in.all("limits", IntentFormat.LIMITS)),
                    in.get("frequency", FREQUENCY),
                    in.get("at", TimingFormat.TIME_OF_DAY),
                    in.all("recipients", TEXT),
                    in.all("formats", FORMAT)));

    public static final Codec<ReportSchedule> SCHEDULE = Codec.document(
            1,
            (schedule, out) -> out.put("tenant", ValueFormat.TENANT, schedule.tenant())
                    .put("id", ID, schedule.id())
                    .put("mailing", MAILING, schedule.mailing())
                    .put("by", TEXT, schedule.createdBy())
                    .put("from", DAY, schedule.unreportedFrom())
                    .put("due", TIME, schedule.dueAt())
                    .put("note", TEXT, schedule.note()),
            in -> new ReportSchedule(
                    in.get("tenant", ValueFormat.TENANT),
                    in.get("id", ID),
                    in.get("mailing", MAILING),
                    in.get("by", TEXT),
                    in.get("from", DAY),
                    in.get("due", TIME),
                    in.get("note", TEXT)));

    private ReportFormat() {}
}
