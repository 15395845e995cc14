package dev.setpoint.domain.report;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.notice.MailQueue;
import dev.setpoint.domain.tenant.TenantStore;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;

/** Creates, changes and shows the schedules by which reports are mailed. */
public final class ReportSchedules {
    public static final int MAX_SCHEDULES = 50;

    private final Basics basics;
    private final ReportScheduleStore store;
    private final TenantStore tenants;
    private final Reporter reporter;
    private final MailQueue mail;

    /** A schedule, with its selector in words. */
    public record Summary(ReportSchedule schedule, String appliesTo) {}

    public ReportSchedules(
            Basics basics, ReportScheduleStore store, TenantStore tenants, Reporter reporter, MailQueue mail) {
        this.basics = basics;
        this.store = store;
        this.tenants = tenants;
        this.reporter = reporter;
        this.mail = mail;
    }

    /** Tells whether the installation has a mail server, without which no report arrives. */
    public boolean hasMailServer() {
        return mail.isAvailable();
    }

    public Summary create(Actor actor, TenantId tenant, Mailing given) {
        basics.access().require(actor, Role.OPERATOR, tenant);
        ReportSchedule schedule = starting(tenant, UUID.randomUUID(), checked(tenant, given), actor.name());
        basics.transactions().run(() -> {
            tenants.lock(tenant);
            if (store.list(tenant).size() >= MAX_SCHEDULES) {
                throw Problem.conflict("A tenant can have at most " + MAX_SCHEDULES + " report schedules.");
            }
            store.save(schedule);
            audit(actor, "create", schedule, "", describe(schedule));
        });
        return summarise(schedule);
    }

    /** Changes a schedule. It goes on from the first day that no mail has covered. */
    public Summary replace(Actor actor, TenantId tenant, UUID id, UnaryOperator<Mailing> change) {
        basics.access().require(actor, Role.OPERATOR, tenant);

        return summarise(basics.transactions().call(() -> {
            ReportSchedule former = store.lock(tenant, id).orElseThrow(() -> notFound(id));
            Mailing mailing = checked(tenant, change.apply(former.mailing()));
            ReportSchedule schedule = starting(tenant, id, mailing, actor.name())
                    .from(former.unreportedFrom(), reporter.tenant(tenant).timeZone(), former.note());
            store.save(schedule);
            audit(actor, "update", schedule, describe(former), describe(schedule));
            return schedule;
        }));
    }

    public void delete(Actor actor, TenantId tenant, UUID id) {
        basics.access().require(actor, Role.OPERATOR, tenant);
        basics.transactions().run(() -> {
            ReportSchedule schedule = store.lock(tenant, id).orElseThrow(() -> notFound(id));
            store.remove(tenant, id);
            audit(actor, "delete", schedule, describe(schedule), "");
        });
    }

    public Summary get(Actor actor, TenantId tenant, UUID id) {
        basics.access().require(actor, Role.VIEWER, tenant);
        return summarise(store.list(tenant).stream()
                .filter(schedule -> schedule.id().equals(id))
                .findFirst()
                .orElseThrow(() -> notFound(id)));
    }

    public List<Summary> list(Actor actor, TenantId tenant) {
        basics.access().require(actor, Role.VIEWER, tenant);
        return store.list(tenant).stream().map(this::summarise).toList();
    }

    private Mailing checked(TenantId tenant, Mailing given) {
        if (given.recipients().isEmpty() || given.recipients().size() > MailQueue.MAX_RECIPIENTS) {
            throw Problem.invalid("recipients", "Give 1 to " + MailQueue.MAX_RECIPIENTS + " email addresses.");
        }
        if (given.formats().isEmpty()) {
            throw Problem.invalid("formats", "Choose PDF, CSV or both.");
        }
        List<String> recipients = given.recipients().stream()
                .map(address -> MailQueue.checkedAddress("recipients", address))
                .distinct()
                .toList();
        return new Mailing(
                reporter.checked(tenant, given.scope()), given.frequency(), given.at(), recipients, given.formats());
    }

    private ReportSchedule starting(TenantId tenant, UUID id, Mailing mailing, String createdBy) {
        ZoneId zone = reporter.tenant(tenant).timeZone();
        LocalDate first = mailing.firstNotDue(basics.clock().instant(), zone);
        return new ReportSchedule(tenant, id, mailing, createdBy, first, mailing.dueFor(first, zone), "");
    }

    private String describe(ReportSchedule schedule) {
        return schedule.mailing().inFull() + ", for " + summarise(schedule).appliesTo();
    }

    private void audit(Actor actor, String verb, ReportSchedule schedule, String before, String after) {
        basics.audit()
                .recordChange(
                        actor,
                        schedule.tenant(),
                        "report_schedule." + verb,
                        schedule.mailing().scope().title(),
                        before,
                        after);
    }

    private Summary summarise(ReportSchedule schedule) {
        return new Summary(
                schedule, reporter.inWords(schedule.tenant(), schedule.mailing().scope()));
    }

    private static Problem notFound(UUID id) {
        return Problem.notFound("report schedule " + id);
    }
}
