package dev.setpoint.ui.rollout;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.fact;
import static dev.setpoint.ui.kit.Parts.link;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.rollout.Change;
import dev.setpoint.domain.rollout.Plan;
import dev.setpoint.domain.rollout.Rollout;
import dev.setpoint.domain.rollout.Staging;
import dev.setpoint.ui.frame.Visit;
import java.util.Optional;

/** What a rollout changes, and on which terms. */
record RolloutFacts(Visit visit) {
    Component of(Rollout rollout) {
        Div facts = box("facts");
        Drivers drivers = visit.useCases().drivers();
        Change change = rollout.change();
        if (change instanceof Change.Apply apply) {
            Desired.Origin origin = apply.intent().origin();
            facts.add(fact(
                    apply.intent().layer().label(),
                    link(visit.links().source(apply.intent().layer(), origin), change.inWords(drivers))));
        } else if (change instanceof Change.Undo undo) {
            facts.add(fact("Rolls back", link(visit.links().rollout(undo.rollout()), undo.name())));
        } else if (change instanceof Change.Withdraw withdraw) {
            facts.add(fact("Withdraws", withdraw.name()));
        } else if (change instanceof Change.Act act) {
            facts.add(fact("Action", drivers.describe(act.action())));
        }
        change.settings().forEach((key, value) -> facts.add(fact(drivers.label(key), drivers.describe(key, value))));

        Plan plan = rollout.plan();
        Optional.ofNullable(plan.staging())
                .ifPresent(staging -> facts.add(
                        fact("Next wave", nextWave(staging)),
                        fact(
                                "Halts",
                                "at " + staging.failurePercent() + " % failed, from "
                                        + Words.count(staging.minSample(), "result"))));
        Optional.ofNullable(plan.terms().windows())
                .ifPresent(windows -> facts.add(fact("Maintenance windows", windows.inWords())));
        Optional.ofNullable(plan.terms().minFirmware())
                .ifPresent(version -> facts.add(fact("Waits for firmware", version + " or later")));
        Optional.ofNullable(plan.expiresAt())
                .ifPresent(expiry -> facts.add(fact("Expiry", visit.times().at(expiry))));
        Optional.ofNullable(rollout.course().approvedBy())
                .ifPresent(approver -> facts.add(fact("Approved by", approver)));
        return facts;
    }

    private static String nextWave(Staging staging) {
        return staging.byHand()
                ? "by hand"
                : (staging.soak().isZero() ? "once " : Words.duration(staging.soak()) + " after ")
                        + staging.successPercent() + " % succeed";
    }
}
