package dev.setpoint.domain.rollout;

import dev.setpoint.domain.action.Action;
import dev.setpoint.domain.common.OrderedMap;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a rollout does to each of its devices. */
public sealed interface Change {
    /** Overrides some settings. */
    record Configure(Map<SettingKey, SettingValue> settings) implements Change {
        public Configure {
            settings = OrderedMap.copyOf(settings);
        }
    }

    /** Has each device do an action. */
    record Act(Action action) implements Change {}

    /** Puts a revision in force, and takes the former one's values off devices that this does not select. */
    record Apply(Intent intent) implements Change {
        @Override
        public Map<SettingKey, SettingValue> settings() {
            return intent.settings();
        }

        @Override
        public Optional<UUID> source() {
            return Optional.of(intent.origin().source());
        }
    }

    /** Takes all the values of a profile or an alarm policy off its devices. */
    record Withdraw(UUID of, String name) implements Change {
        @Override
        public Optional<UUID> source() {
            return Optional.of(of);
        }
    }

    /**
     * Gives each device what it had before another rollout.
     *
     * @param since when that one started
     */
    record Undo(UUID rollout, Instant since, String name) implements Change {}

    /** Returns the values that it names. */
    default Map<SettingKey, SettingValue> settings() {
        return Map.of();
    }

    default @Nullable Action action() {
        return null;
    }

    /** Returns the profile or alarm policy that it is about. */
    default Optional<UUID> source() {
        return Optional.empty();
    }

    default String inWords(Drivers drivers) {
        if (this instanceof Act act) {
            return drivers.describe(act.action());
        }
        if (this instanceof Apply apply) {
            return apply.intent().name() + ", revision "
                    + apply.intent().origin().revision();
        }
        if (this instanceof Withdraw withdraw) {
            return "Withdraw " + withdraw.name();
        }
        return this instanceof Undo undo ? "Roll back " + undo.name() : drivers.describe(settings());
    }

    /** Returns what an admin must type before it, if it can lose data or strand a device. */
    default Optional<String> confirmation(Drivers drivers) {
        return drivers.confirmationFor(settings(), action());
    }
}
