package dev.setpoint.domain;

import dev.setpoint.domain.alarm.AlarmBook;
import dev.setpoint.domain.alarm.Alarms;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.fleet.SelectorRules;
import dev.setpoint.domain.policy.Policies;
import dev.setpoint.domain.policy.RuleChecks;
import dev.setpoint.domain.policy.Trials;
import dev.setpoint.domain.reconcile.DeviceEditor;
import dev.setpoint.domain.rollout.Rollouts;
import dev.setpoint.domain.sentry.Rounds;
import dev.setpoint.domain.sentry.Sentry;

/** Puts together the parts that raise alarms. */
final class AlarmParts {
    private final Basics basics;
    private final Stores stores;
    private final Drivers drivers;
    private final AlarmBook book;

    AlarmParts(Basics basics, Stores stores, Drivers drivers, AlarmBook.Listener listener) {
        this.basics = basics;
        this.stores = stores;
        this.drivers = drivers;
        this.book = new AlarmBook(stores.alarms(), listener);
    }

    Sentry sentry() {
        return new Sentry(
                stores.policies(),
                stores.tenants(),
                stores.alarms(),
                book,
                stores.readings(),
                stores.connections().health(),
                stores.fleet());
    }

    Rounds rounds(DeviceEditor editor) {
        return new Rounds(basics, stores.devices(), stores.fleet(), stores.policies(), stores.alarms(), book, editor);
    }

    Alarms alarms() {
        return new Alarms(basics, stores.alarms(), book, stores.devices());
    }

    Policies policies(Rollouts rollouts) {
        return new Policies(
                basics, stores.policies(), stores.tenants(), stores.fleet(), stores.rollouts(), rollouts, checks());
    }

    Trials trials() {
        return new Trials(
                basics, stores.policies(), stores.tenants(), stores.fleet(), stores.readings(), drivers, checks());
    }

    private RuleChecks checks() {
        return new RuleChecks(new SelectorRules(stores.connections().connections(), drivers));
    }
}
