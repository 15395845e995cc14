package dev.setpoint.ui.schedule;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.card;
import static dev.setpoint.ui.kit.Parts.cardNote;
import static dev.setpoint.ui.kit.Parts.empty;
import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.muted;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.pageHeader;
import static dev.setpoint.ui.kit.Parts.text;
import static dev.setpoint.ui.kit.Parts.twoLines;

import com.vaadin.flow.component.Component;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.schedule.Outlook;
import dev.setpoint.domain.schedule.Routine;
import dev.setpoint.domain.schedule.Schedule;
import dev.setpoint.domain.schedule.Schedules;
import dev.setpoint.ui.frame.TenantPage;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.FormDialog;
import dev.setpoint.ui.kit.LiveRegion;
import dev.setpoint.ui.kit.Table;
import dev.setpoint.ui.wording.Amounts;
import dev.setpoint.ui.wording.Labels;
import dev.setpoint.ui.wording.Times;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** What recurs, and everything that is going to happen by itself. */
public final class SchedulesPage extends TenantPage {
    private static final int COMING_UP = 30;

    private final LiveRegion content = new LiveRegion();

    public SchedulesPage(Visit visit) {
        super(visit);
        add(content);
    }

    @Override
    protected String title() {
        return "Schedules";
    }

    @Override
    protected void refresh() {
        List<Schedules.Summary> all = schedules().list(visit.actor(), visit.tenantId());
        content.show(
                pageHeader(
                        title(),
                        "Changes and actions that come every week. Times are in "
                                + visit.tenant().timeZone().getId() + ".",
                        visit.may(Role.OPERATOR)
                                ? Buttons.primary(
                                        "Create a schedule", () -> new ScheduleDialog(visit).open(this::refresh))
                                : nothing()),
                box(
                        "card",
                        all.isEmpty()
                                ? empty(
                                        "No schedules yet",
                                        "A schedule can set the devices' clocks every week, or lengthen their interval over the weekend.")
                                : table(all)),
                comingUp());
    }

    private Component table(List<Schedules.Summary> all) {
        return new Table<Schedules.Summary>()
                .column(
                        "Schedule",
                        row -> twoLines(
                                text("strong", row.schedule().routine().name()),
                                row.does().equals(row.schedule().routine().name()) ? "" : row.does()))
                .text("Applies to", Schedules.Summary::appliesTo)
                .column(
                        "When",
                        row -> twoLines(
                                text(Amounts.capitalised(
                                        row.schedule().routine().recurrence().inWords())),
                                terms(row.schedule().routine())))
                .column(
                        "State",
                        row -> box(
                                "two-lines", Labels.of(row.schedule().state()).badge(), lastRun(row.schedule())))
                .column(
                        "",
                        row -> visit.may(Role.OPERATOR)
                                ? box(
                                        "actions",
                                        steering(row),
                                        Buttons.about(
                                                row.schedule().id(),
                                                Buttons.danger("Delete", () -> delete(row.schedule()))))
                                : nothing())
                .stacking(all);
    }

    private String terms(Routine routine) {
        List<String> terms = new ArrayList<>();
        Optional.ofNullable(routine.lasts()).ifPresent(lasts -> terms.add("for " + Words.duration(lasts)));
        routine.windows().forEach(window -> terms.add("sent " + window.inWords()));
        Optional.ofNullable(routine.endsAt())
                .ifPresent(end -> terms.add("until " + visit.times().at(end)));
        return String.join("; ", terms);
    }

    private Component lastRun(Schedule schedule) {
        UUID run = schedule.lastRun();
        if (run != null) {
            return link(visit.links().rollout(run), "small", text(schedule.note()));
        }
        return muted(schedule.note().isEmpty() ? "Created by " + schedule.createdBy() : schedule.note());
    }

    private Component steering(Schedules.Summary summary) {
        Schedule schedule = summary.schedule();
        UUID id = schedule.id();
        boolean mayStart = visit.mayMake(schedule.routine().change());
        return switch (schedule.state()) {
            case AWAITING_APPROVAL ->
                mayStart && !schedule.createdBy().equals(visit.actor().name())
                        ? Buttons.about(id, Buttons.primary("Approve", () -> approve(summary)))
                        : nothing();
            case ACTIVE -> button("Pause", id, () -> schedules().pause(visit.actor(), visit.tenantId(), id));
            case PAUSED ->
                mayStart
                        ? button("Resume", id, () -> schedules().resume(visit.actor(), visit.tenantId(), id))
                        : nothing();
            case ENDED -> nothing();
        };
    }

    private Component button(String verb, UUID id, Runnable action) {
        return Buttons.about(id, Buttons.quiet(verb, () -> {
            action.run();
            refresh();
        }));
    }

    private void approve(Schedules.Summary summary) {
        Schedule schedule = summary.schedule();
        FormDialog.ask(
                "Approve " + schedule.routine().name() + "?",
                schedule.createdBy() + " asked for this: " + summary.does() + ", "
                        + schedule.routine().recurrence().inWords() + ". Its runs need no further approval.",
                "Approve",
                () -> {
                    schedules().approve(visit.actor(), visit.tenantId(), schedule.id());
                    refresh();
                });
    }

    private void delete(Schedule schedule) {
        FormDialog.confirm(
                "Delete " + schedule.routine().name() + "?",
                "It does not run again."
                        + (schedule.routine().lasts() == null
                                ? " Devices keep what earlier runs gave them."
                                : " A run whose time is not over is rolled back now."),
                "Delete schedule",
                () -> {
                    schedules().delete(visit.actor(), visit.tenantId(), schedule.id());
                    refresh();
                });
    }

    private Component comingUp() {
        List<Outlook.Item> all = visit.useCases().outlook().upcoming(visit.actor(), visit.tenantId());
        if (all.isEmpty()) {
            return card("Coming up", cardNote("Nothing is planned."));
        }
        return card(
                "Coming up",
                box("rows", all.stream().limit(COMING_UP).map(this::upcoming).toList()),
                all.size() > COMING_UP
                        ? box("card-footer", muted("The first " + COMING_UP + " of " + all.size()))
                        : nothing());
    }

    private Component upcoming(Outlook.Item item) {
        Instant at = item.at();
        UUID rollout = item.rollout();
        Times times = visit.times();
        return box(
                "upcoming",
                at == null ? muted("No set time") : twoLines(text("strong", times.onWeekday(at)), times.relative(at)),
                twoLines(
                        rollout == null ? text(item.name()) : link(visit.links().rollout(rollout), item.name()),
                        item.kind().label()));
    }

    private Schedules schedules() {
        return visit.useCases().schedules();
    }
}
