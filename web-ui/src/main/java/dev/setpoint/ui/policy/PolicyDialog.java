package dev.setpoint.ui.policy;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.fold;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.section;
import static java.util.Objects.requireNonNullElse;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import dev.setpoint.domain.alarm.Severity;
import dev.setpoint.domain.policy.Policies;
import dev.setpoint.domain.policy.Policy;
import dev.setpoint.domain.policy.Rule;
import dev.setpoint.domain.policy.Trials;
import dev.setpoint.domain.timing.WeeklySpan;
import dev.setpoint.ui.configure.PlanEditor;
import dev.setpoint.ui.editor.Minutes;
import dev.setpoint.ui.editor.SelectorEditor;
import dev.setpoint.ui.editor.WeeklyHoursEditor;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.Form;
import dev.setpoint.ui.kit.FormDialog;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.util.EnumSet;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Creates or changes an alarm policy, and tries it out before it is saved. */
final class PolicyDialog {
    private static final WeeklySpan WORKING_HOURS =
            new WeeklySpan(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY), LocalTime.of(8, 0), LocalTime.of(18, 0));

    private final Visit visit;
    private final Rule start;
    private final FormDialog dialog;
    private final TextField name;
    private final Select<Severity> severity;
    private final SelectorEditor selector;
    private final @Nullable LimitFields limits;
    private final Minutes delay;
    private final Minutes repeat;
    private final WeeklyHoursEditor hours;
    private final Checkbox programDevices;
    private final PlanEditor plan;
    private final Div trial = box("trial");

    private PolicyDialog(Visit visit, String title, Rule start, @Nullable UUID replacing) {
        this.visit = visit;
        this.start = start;
        dialog = FormDialog.wide(title);
        Form form = dialog.form();
        name = form.field("name", Fields.text("Name", start.name(), ""));
        severity = Fields.choice("Severity", List.of(Severity.values()), Severity::label);
        severity.setValue(start.severity());
        selector = SelectorEditor.inTenant(visit, form, start.selector());
        limits = start.limits() == null ? null : new LimitFields(form, visit.unit(), start.limits());
        delay = Minutes.of(form, "delaySeconds", "Raise the alarm after", start.delay(), "At once");
        repeat = Minutes.of(
                form,
                "repeatSeconds",
                "Remind until acknowledged, every",
                requireNonNullElse(start.repeat(), Duration.ZERO),
                "Never");
        hours = new WeeklyHoursEditor(
                form, "activeHours", start.activeHours(), WORKING_HOURS, "Limit it to certain hours");
        programDevices = new Checkbox("Set the devices to wake up when a limit is passed", start.programDevices());
        plan = PlanEditor.unnamed(form, visit.times());
        dialog.add(
                box("field-row", name, severity),
                section("Which devices", selector),
                section(
                        "When to raise an alarm",
                        requireNonNullElse(limits, nothing()),
                        box("field-row", delay.field(), repeat.field()),
                        hours));
        if (limits != null) {
            dialog.add(section("On the devices", programDevices, fold("How the change reaches them", plan)), trial);
            dialog.sideAction("Try it on the last " + Trials.REPLAYED.toDays() + " days", () -> tryOut(replacing));
        }
    }

    static void create(Visit visit, Rule template) {
        PolicyDialog editor = new PolicyDialog(visit, "Create an alarm policy", template, null);
        editor.dialog.open("Create policy", () -> {
            Policies.Summary created = visit.useCases()
                    .policies()
                    .create(visit.actor(), visit.tenantId(), editor.read(), editor.plan.read());
            visit.go(visit.links().policy(created.policy().id()));
        });
    }

    static void edit(Visit visit, Policy policy, Runnable saved) {
        PolicyDialog editor = new PolicyDialog(visit, "Edit " + policy.rule().name(), policy.rule(), policy.id());
        editor.dialog.open("Save", () -> {
            visit.useCases()
                    .policies()
                    .update(
                            visit.actor(),
                            visit.tenantId(),
                            policy.id(),
                            editor.read(),
                            editor.plan.read(),
                            policy.revision());
            saved.run();
        });
    }

    private void tryOut(@Nullable UUID replacing) {
        trial.removeAll();
        Rule rule = read();
        Trials trials = visit.useCases().trials();
        TrialTables tables = new TrialTables(visit);
        trial.add(
                section(
                        "Alarms that it would have raised",
                        tables.replay(trials.replay(visit.actor(), visit.tenantId(), rule))),
                section(
                        "Who enforces it",
                        tables.coverage(trials.coverage(visit.actor(), visit.tenantId(), rule, replacing))));
        trial.scrollIntoView();
    }

    private Rule read() {
        Duration period = repeat.read();
        return new Rule(
                name.getValue(),
                selector.read(),
                start.kind(),
                limits == null ? null : limits.read(),
                delay.read(),
                period.isZero() ? null : period,
                severity.getValue(),
                hours.read(),
                programDevices.getValue(),
                start.enabled());
    }
}
