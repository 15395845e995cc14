package dev.setpoint.ui.settings;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.card;
import static dev.setpoint.ui.kit.Parts.cardHeader;
import static dev.setpoint.ui.kit.Parts.note;

import com.vaadin.flow.component.Component;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;

/** Whether a second person must approve changes. */
record ApprovalCard(Visit visit, Runnable changed) {
    Component draw() {
        boolean required = visit.useCases()
                .tenants()
                .preferences(visit.actor(), visit.tenantId())
                .approval();
        return card(
                cardHeader(
                        "Approval",
                        Buttons.plain(
                                required ? "Stop requiring approval" : "Require approval", () -> require(!required))),
                box(
                        "card-body",
                        note(
                                required
                                        ? "Required. Each new rollout and schedule waits until someone other than its author approves it. Roll-backs and bulk jobs do not wait."
                                        : "Not required. An operator's rollouts and schedules start without a second person.")));
    }

    private void require(boolean required) {
        visit.useCases()
                .tenants()
                .changePreferences(visit.actor(), visit.tenantId(), preferences -> preferences.withApproval(required));
        changed.run();
    }
}
