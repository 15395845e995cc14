package dev.setpoint.domain.report;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.device.Selector;
import dev.setpoint.domain.driver.Limits;
import dev.setpoint.domain.fleet.SelectorRules;
import dev.setpoint.domain.policy.RuleChecks;
import java.util.List;

/**
 * What a report is about, whatever its period.
 *
 * @param limits in °C; none to judge each device by the policies that apply to it
 */
public record Scope(String title, Selector selector, List<Limits> limits) {
    public static final String USUAL_TITLE = "Cold-chain report";
    public static final int MAX_LIMITS = 8;

    public Scope {
        limits = List.copyOf(limits);
    }

    Scope checked(TenantId tenant, SelectorRules selectors) {
        if (limits.size() > MAX_LIMITS) {
            throw Problem.invalid("limits", "Give at most " + MAX_LIMITS + " sets of limits.");
        }
        for (Limits given : limits) {
            if ((given.low() == null && given.high() == null) || given.maxRate() != null) {
                throw Problem.invalid("limits", "Give a low limit, a high limit or both, and no rate of change.");
            }
            RuleChecks.check(given);
        }
        return new Scope(
                title.isBlank() ? USUAL_TITLE : Text.name("title", title), selectors.check(tenant, selector), limits);
    }
}
