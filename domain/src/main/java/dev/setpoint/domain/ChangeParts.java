package dev.setpoint.domain;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.device.DeviceChange;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.fleet.SelectorRules;
import dev.setpoint.domain.forward.Forwarder;
import dev.setpoint.domain.gap.Survey;
import dev.setpoint.domain.profile.ProfileFiles;
import dev.setpoint.domain.profile.ProfileFormat;
import dev.setpoint.domain.profile.ProfileRules;
import dev.setpoint.domain.profile.Profiles;
import dev.setpoint.domain.reconcile.DeviceEditor;
import dev.setpoint.domain.rollout.Drafts;
import dev.setpoint.domain.rollout.Fieldwork;
import dev.setpoint.domain.rollout.Following;
import dev.setpoint.domain.rollout.Launcher;
import dev.setpoint.domain.rollout.Outcomes;
import dev.setpoint.domain.rollout.Previewer;
import dev.setpoint.domain.rollout.RolloutRunner;
import dev.setpoint.domain.rollout.Rollouts;
import dev.setpoint.domain.rollout.Steering;
import dev.setpoint.domain.rollout.Waves;
import dev.setpoint.domain.schedule.Outlook;
import dev.setpoint.domain.schedule.ScheduleRunner;
import dev.setpoint.domain.schedule.Schedules;
import dev.setpoint.domain.sentry.Sentry;
import java.util.List;
import java.util.UUID;
import java.util.function.BiConsumer;

/** Puts together the parts that change what is wanted of devices. */
final class ChangeParts {
    private final Basics basics;
    private final Stores stores;
    private final Drivers drivers;
    private final DeviceEditor editor;
    private final SelectorRules selectors;
    private final Waves waves;
    private final Drafts drafts;
    private final RolloutRunner runner;
    private final Launcher launcher;

    ChangeParts(Basics basics, Stores stores, Drivers drivers, Sentry sentry, Forwarder forwarder, Survey survey) {
        Outcomes outcomes = new Outcomes(stores.rollouts());
        BiConsumer<TenantId, List<DeviceChange>> listener = outcomes::devicesChanged;
        this.basics = basics;
        this.stores = stores;
        this.drivers = drivers;
        this.editor = new DeviceEditor(
                stores.devices(),
                stores.commands(),
                drivers,
                basics.clock(),
                new DeviceEditor.Hooks(
                        new Following(stores.rollouts(), outcomes)::regroup,
                        (tenant, devices) -> {
                            sentry.inspect(tenant, devices);
                            forwarder.inspect(tenant, devices);
                        },
                        listener.andThen(survey::devicesChanged)));
        this.selectors = new SelectorRules(stores.connections().connections(), drivers);
        this.waves = new Waves(stores.fleet());
        this.drafts = new Drafts(basics, stores.tenants(), stores.fleet(), drivers);
        this.runner = new RolloutRunner(
                basics.transactions(),
                stores.rollouts(),
                new Fieldwork(stores.rollouts(), editor, outcomes),
                waves,
                basics.clock());
        this.launcher = new Launcher(stores.rollouts(), drafts, waves, runner);
    }

    DeviceEditor editor() {
        return editor;
    }

    RolloutRunner rolloutRunner() {
        return runner;
    }

    Rollouts rollouts() {
        return new Rollouts(
                basics,
                stores.rollouts(),
                drivers,
                drafts,
                launcher,
                new Previewer(
                        stores.fleet(), stores.rollouts(), stores.connections().connections(), drivers, editor, waves));
    }

    Steering steering() {
        return new Steering(basics, stores.rollouts(), drafts, launcher, runner, this::hasSource);
    }

    Profiles profiles() {
        return new Profiles(
                basics, stores.profiles(), stores.tenants(), stores.rollouts(), stores.fleet(), profileRules());
    }

    ProfileFiles profileFiles(ProfileFormat format) {
        return new ProfileFiles(basics, stores.profiles(), stores.tenants(), profiles(), profileRules(), format);
    }

    ScheduleRunner scheduleRunner() {
        return new ScheduleRunner(basics.transactions(), stores.schedules(), drafts, launcher, basics.clock());
    }

    Schedules schedules() {
        return new Schedules(basics, stores.schedules(), drafts, selectors, scheduleRunner(), drivers);
    }

    Outlook outlook() {
        return new Outlook(basics, stores.rollouts(), stores.schedules(), drafts);
    }

    private ProfileRules profileRules() {
        return new ProfileRules(drivers, selectors);
    }

    private boolean hasSource(TenantId tenant, UUID id) {
        return !stores.profiles().revisions(tenant, id).isEmpty()
                || stores.policies().stored(tenant).stream()
                        .anyMatch(policy -> policy.id().equals(id));
    }
}
