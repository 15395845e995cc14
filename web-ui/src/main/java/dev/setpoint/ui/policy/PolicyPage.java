package dev.setpoint.ui.policy;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.callout;
import static dev.setpoint.ui.kit.Parts.card;
import static dev.setpoint.ui.kit.Parts.cardHeader;
import static dev.setpoint.ui.kit.Parts.cardNote;
import static dev.setpoint.ui.kit.Parts.fact;
import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.pageHeader;
import static java.util.stream.Collectors.joining;

import com.vaadin.flow.component.Component;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.alarm.AlarmQuery;
import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.driver.Limits;
import dev.setpoint.domain.measurement.TemperatureUnit;
import dev.setpoint.domain.policy.Policies;
import dev.setpoint.domain.policy.Policy;
import dev.setpoint.domain.policy.Rule;
import dev.setpoint.domain.reading.TimeRange;
import dev.setpoint.domain.rollout.PlanForm;
import dev.setpoint.domain.rollout.Rollout;
import dev.setpoint.domain.rollout.RolloutState;
import dev.setpoint.domain.timing.WeeklySpan;
import dev.setpoint.ui.alarm.AlarmTable;
import dev.setpoint.ui.frame.Address;
import dev.setpoint.ui.frame.AlarmFilter;
import dev.setpoint.ui.frame.TenantPage;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.FormDialog;
import dev.setpoint.ui.kit.LiveRegion;
import dev.setpoint.ui.kit.Tone;
import dev.setpoint.ui.wording.Amounts;
import dev.setpoint.ui.wording.Labels;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One alarm policy: what it says, who enforces it, and what it has raised. */
public final class PolicyPage extends TenantPage {
    private static final int NEWEST_ALARMS = 10;

    /** Coverage reads every matching device, so it is not worked out on each refresh. */
    private static final Duration COVERAGE_LIFE = Duration.ofMinutes(5);

    private record Covered(Policies.Summary summary, long beat) {}

    private final UUID id;
    private final LiveRegion top = new LiveRegion();
    private final LiveRegion coverage = new LiveRegion();
    private final LiveRegion alarms = new LiveRegion();
    private String name = "";
    private @Nullable Covered covered;

    public PolicyPage(Visit visit, Address address) {
        super(visit);
        id = address.idOf("alarm policy");
        add(top, coverage, alarms);
    }

    @Override
    protected String title() {
        return name;
    }

    @Override
    protected void refresh() {
        Policies.Summary summary = read();
        Rule rule = summary.policy().rule();
        name = rule.name();
        top.show(
                pageHeader(
                        name,
                        Labels.switchedOn(rule.enabled()),
                        Labels.purposeOf(rule, visit.unit()),
                        actions(summary.policy())),
                standing(summary),
                facts(summary));
        showCoverage(summary);
        Page<AlarmStore.Listed> raised = visit.useCases()
                .alarms()
                .list(
                        visit.actor(),
                        visit.tenantId(),
                        new AlarmQuery(null, null, null, id, null, TimeRange.ALWAYS),
                        Window.first(NEWEST_ALARMS));
        alarms.show(card(
                cardHeader(
                        "Newest alarms",
                        raised.total() > NEWEST_ALARMS
                                ? link(
                                        visit.links().alarms(AlarmFilter.ofPolicy(id)),
                                        "List all " + Amounts.number(raised.total()))
                                : nothing()),
                raised.total() == 0
                        ? cardNote("It has raised none.")
                        : new AlarmTable(visit).of(raised.items(), this::refresh)));
    }

    private void showCoverage(Policies.Summary summary) {
        Rule rule = summary.policy().rule();
        Covered wanted = new Covered(summary, visit.times().now().getEpochSecond() / COVERAGE_LIFE.toSeconds());
        if (!wanted.equals(covered)) {
            coverage.show(
                    rule.limits() == null || !rule.enabled()
                            ? nothing()
                            : card(
                                    "Who enforces it",
                                    new TrialTables(visit)
                                            .coverage(visit.useCases()
                                                    .trials()
                                                    .coverage(visit.actor(), visit.tenantId(), rule, id))));
            covered = wanted;
        }
    }

    private List<Component> actions(Policy policy) {
        if (!visit.may(Role.OPERATOR)) {
            return List.of();
        }
        return List.of(
                policy.isBuiltIn() ? nothing() : Buttons.danger("Delete", this::delete),
                policy.rule().enabled()
                        ? Buttons.plain("Switch off", this::askToSwitchOff)
                        : Buttons.plain("Switch on", () -> switchTo(true)),
                Buttons.primary("Edit", () -> PolicyDialog.edit(visit, read().policy(), this::refresh)));
    }

    private Component standing(Policies.Summary summary) {
        Rollout rollout = summary.rollout();
        if (rollout == null) {
            return nothing();
        }
        Component progress = link(visit.links().rollout(rollout.id()), "See the rollout");
        if (rollout.state().isUnderWay()) {
            return callout(
                    Labels.of(rollout.state()).tone(),
                    "The server follows the policy already. Its rollout to the devices is "
                            + rollout.state().label().toLowerCase(Locale.ROOT) + ".",
                    progress);
        }
        if (rollout.state() == RolloutState.COMPLETED
                || summary.policy().rule().wakeup().isEmpty()) {
            return nothing();
        }
        return callout(
                Tone.CAUTION,
                "Its rollout was " + rollout.state().label().toLowerCase(Locale.ROOT)
                        + ", so devices may not wake up for it as shown below. The server still enforces it.",
                progress,
                visit.may(Role.OPERATOR) ? Buttons.plain("Roll out again", this::rollOut) : nothing());
    }

    private Component facts(Policies.Summary summary) {
        Rule rule = summary.policy().rule();
        Limits limits = rule.limits();
        TemperatureUnit unit = visit.unit();
        Rollout rollout = summary.rollout();
        return box(
                "card",
                box(
                        "card-body",
                        box(
                                "facts",
                                fact("Applies to", Amounts.capitalised(summary.appliesTo())),
                                fact("Matches now", Words.count(summary.matching(), "device")),
                                fact("Severity", Labels.of(rule.severity()).badge()),
                                limits == null
                                        ? nothing()
                                        : fact(
                                                "Hysteresis",
                                                Amounts.measure(
                                                        unit.shownDifference(limits.metric(), limits.hysteresis()),
                                                        unit.symbolOf(limits.metric()))),
                                fact(
                                        "Reminders",
                                        rule.repeat() == null ? "None" : "Every " + Words.duration(rule.repeat())),
                                fact(
                                        "Active",
                                        rule.activeHours().isEmpty()
                                                ? "Always"
                                                : rule.activeHours().stream()
                                                        .map(WeeklySpan::inWords)
                                                        .collect(joining("; "))),
                                rollout == null
                                        ? nothing()
                                        : fact(
                                                "Newest rollout",
                                                link(
                                                        visit.links().rollout(rollout.id()),
                                                        rollout.state().label())))));
    }

    private void askToSwitchOff() {
        FormDialog.ask(
                "Switch off " + name + "?",
                "Its open alarms are closed, it raises no more, and devices stop waking up for it.",
                "Switch off",
                () -> switchTo(false));
    }

    private void switchTo(boolean on) {
        Policy policy = read().policy();
        policies()
                .update(
                        visit.actor(),
                        visit.tenantId(),
                        id,
                        policy.rule().switched(on),
                        PlanForm.AT_ONCE,
                        policy.revision());
        refresh();
    }

    private void rollOut() {
        policies().rollOut(visit.actor(), visit.tenantId(), id, PlanForm.AT_ONCE);
        refresh();
    }

    private void delete() {
        FormDialog.confirm(
                "Delete " + name + "?",
                "Its open alarms are closed, and devices stop waking up for it. Its past alarms stay.",
                "Delete policy",
                () -> {
                    policies().delete(visit.actor(), visit.tenantId(), id);
                    visit.go(visit.links().policies());
                });
    }

    private Policies.Summary read() {
        return policies().get(visit.actor(), visit.tenantId(), id);
    }

    private Policies policies() {
        return visit.useCases().policies();
    }
}
