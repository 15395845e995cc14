package dev.setpoint.domain.profile;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.device.Selector;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.fleet.SelectorRules;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Checks a profile on its own, and beside the tenant's others. */
public final class ProfileRules {
    public static final int MAX_PROFILES = 200;

    private final Drivers drivers;
    private final SelectorRules selectors;

    public ProfileRules(Drivers drivers, SelectorRules selectors) {
        this.drivers = drivers;
        this.selectors = selectors;
    }

    /** Returns the definition with its defaults filled in. */
    Definition checked(TenantId tenant, Definition given) {
        String name = Text.name("name", given.name());
        if (given.priority() < 0 || given.priority() > Definition.MAX_PRIORITY) {
            throw Problem.invalid("priority", "Give a number from 0 to " + Definition.MAX_PRIORITY + ".");
        }
        Selector selector = selectors.check(tenant, given.selector());
        Map<SettingKey, SettingValue> settings = drivers.validate(SelectorRules.modelsOf(selector), given.settings());
        drivers.refuseIndividual(settings, "Set it on each device, and keep the limits in the profile.");
        return new Definition(name, selector, given.priority(), settings, given.drift());
    }

    void requireRoom(Definition definition, List<Definition> others) {
        if (others.size() >= MAX_PROFILES) {
            throw Problem.conflict("A tenant can have at most " + MAX_PROFILES + " profiles.");
        }
        if (others.stream().anyMatch(definition::isNamedLike)) {
            throw Problem.conflict("There is a profile named " + Text.quoted(definition.name()) + " already.");
        }
        others.forEach(other -> refuseClash(definition, other, ""));
    }

    /** It goes by what could match, since a device may be tagged tomorrow so that it matches both. */
    void refuseClash(Definition definition, Definition other, String state) {
        definition.clashWith(other).ifPresent(key -> {
            throw Problem.conflict("The profiles \"" + definition.name() + "\" and \"" + other.name() + "\"" + state
                    + " both have priority " + definition.priority() + ", can match the same device, and disagree on \""
                    + drivers.label(key) + "\". Give one a higher priority, or selectors that exclude each other.");
        });
    }

    List<Difference> differences(TenantId tenant, @Nullable Definition older, Definition newer) {
        return Difference.between(older, newer, drivers, connectionNames(tenant));
    }

    Map<UUID, String> connectionNames(TenantId tenant) {
        return selectors.connectionNames(tenant);
    }
}
